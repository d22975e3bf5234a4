using System.IO.Compression;
using System.Text;

namespace Compliance.Books.Tests.Pdf;

/// <summary>Writes small PNG files from the specification, using each of the five filters in turn.</summary>
internal static class Pngs
{
    public const int Width = 11;
    public const int Height = 9;

    /// <summary>The pass of each pixel in a block of eight by eight.</summary>
    private static readonly string[] Adam7 = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

    public static byte[] Red() => Of(2, 8, false, (_, _) => [214, 48, 36]);

    public static byte[] Of(int colourType, int depth, bool interlaced, Func<int, int, int[]> samples, params (string Type, byte[] Data)[] chunks)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            foreach (var pass in interlaced ? "1234567" : "*")
            {
                var rows = Enumerable.Range(0, Height)
                    .Select(y => Pack(
                        Enumerable.Range(0, Width).Where(x => pass == '*' || Adam7[y % 8][x % 8] == pass).SelectMany(x => samples(x, y)), depth))
                    .Where(row => row.Length > 0).ToList();
                for (var y = 0; y < rows.Count; y++)
                    zlib.Write(Filtered(y % 5, rows[y], y > 0 ? rows[y - 1] : new byte[rows[y].Length], Math.Max(1, samples(0, 0).Length * depth / 8)));
            }
        }

        byte[] header = [0, 0, 0, Width, 0, 0, 0, Height, (byte)depth, (byte)colourType, 0, 0, (byte)(interlaced ? 1 : 0)];
        (string Type, byte[] Data)[] all = [("IHDR", header), .. chunks, ("IDAT", packed.ToArray()), ("IEND", [])];
        return [0x89, .. "PNG\r\n\u001A\n"u8, .. all.SelectMany(chunk => Chunk(chunk.Type, chunk.Data))];
    }

    /// <summary>With a checksum of zero, which our readers do not look at.</summary>
    private static byte[] Chunk(string type, byte[] data) =>
        [0, 0, (byte)(data.Length >> 8), (byte)data.Length, .. Encoding.ASCII.GetBytes(type), .. data, 0, 0, 0, 0];

    private static byte[] Pack(IEnumerable<int> samples, int depth) =>
        [.. samples.SelectMany(sample => Convert.ToString(sample, 2).PadLeft(depth, '0'))
            .Chunk(8).Select(bits => Convert.ToByte(new string(bits).PadRight(8, '0'), 2))];

    private static byte[] Filtered(int filter, byte[] row, byte[] above, int step) =>
    [
        (byte)filter,
        .. row.Select((value, i) =>
        {
            int a = i < step ? 0 : row[i - step], b = above[i], c = i < step ? 0 : above[i - step];
            int[] predictions = [0, a, b, (a + b) / 2, new[] { a, b, c }.MinBy(near => Math.Abs(a + b - c - near))];
            return (byte)(value - predictions[filter]);
        }),
    ];
}
