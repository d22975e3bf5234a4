using System.Buffers.Binary;
using System.IO.Compression;

namespace Compliance.Books.Images;

/// <summary>Eight bits a sample, row by row. <paramref name="Alpha"/> is null for an opaque image.</summary>
internal sealed record Pixels(byte[] Rgb, byte[]? Alpha);

/// <summary>Reads every kind of PNG, since scanners write one-bit and sixteen-bit ones, and unpacks no more than the header promises.</summary>
internal sealed class PngDecoder
{
    private const int Indexed = 3;

    /// <summary>Left, top, step across and step down of each pass of an interlaced image.</summary>
    private static readonly int[][] Passes = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

    private readonly ImageHeader _size;
    private readonly int _depth;
    private readonly int _colourType;
    private readonly int _channels;
    private readonly byte[] _rgb;
    private readonly byte[] _alpha;
    private byte[] _palette = [];
    private byte[] _transparent = [];

    private PngDecoder(ReadOnlySpan<byte> png)
    {
        _size = ImageHeader.Of(png);
        (_depth, _colourType) = (png[24], png[25]);
        _channels = _colourType switch { 0 or Indexed => 1, 2 => 3, 4 => 2, 6 => 4, _ => throw ImageHeader.Damaged() };
        if (_depth is not (1 or 2 or 4 or 8 or 16))
            throw ImageHeader.Damaged();
        _alpha = new byte[_size.Width * _size.Height];
        _rgb = new byte[3 * _alpha.Length];
    }

    public static Pixels Decode(ReadOnlySpan<byte> png)
    {
        var decoder = new PngDecoder(png);
        try
        {
            using var rows = new ZLibStream(decoder.ReadChunks(png), CompressionMode.Decompress);
            foreach (var pass in png[28] == 1 ? Passes : [[0, 0, 1, 1]])
                decoder.ReadPass(rows, pass[0], pass[1], pass[2], pass[3]);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentOutOfRangeException)
        {
            throw ImageHeader.Damaged();
        }

        return new Pixels(decoder._rgb, decoder._alpha.AsSpan().ContainsAnyExcept(byte.MaxValue) ? decoder._alpha : null);
    }

    private MemoryStream ReadChunks(ReadOnlySpan<byte> png)
    {
        var packed = new MemoryStream();
        for (var rest = png[8..]; rest.Length >= 12 && !rest[4..].StartsWith("IEND"u8);)
        {
            var data = rest.Slice(8, BinaryPrimitives.ReadInt32BigEndian(rest));
            if (rest[4..].StartsWith("IDAT"u8))
                packed.Write(data);
            else if (rest[4..].StartsWith("PLTE"u8))
                _palette = data.ToArray();
            else if (rest[4..].StartsWith("tRNS"u8))
                _transparent = data.ToArray();
            rest = rest[(12 + data.Length)..];
        }

        packed.Position = 0;
        return packed;
    }

    private void ReadPass(Stream rows, int left, int top, int across, int down)
    {
        var count = (_size.Width - left + across - 1) / across;
        var length = (int)((((long)count * _channels * _depth) + 7) / 8);
        byte[] row = new byte[length], above = new byte[length];
        for (var y = top; count > 0 && y < _size.Height; y += down, (row, above) = (above, row))
        {
            var filter = rows.ReadByte();
            rows.ReadExactly(row);
            Unfilter(filter, row, above, Math.Max(1, _channels * _depth / 8));
            for (var i = 0; i < count; i++)
                Store(row, i * _channels, (y * _size.Width) + left + (i * across));
        }
    }

    private static void Unfilter(int filter, byte[] row, byte[] above, int step)
    {
        for (var i = 0; filter != 0 && i < row.Length; i++)
        {
            int left = i >= step ? row[i - step] : 0, up = above[i], corner = i >= step ? above[i - step] : 0;
            row[i] += (byte)(filter switch { 1 => left, 2 => up, 3 => (left + up) / 2, 4 => Paeth(left, up, corner), _ => throw ImageHeader.Damaged() });
        }
    }

    private static int Paeth(int left, int up, int corner)
    {
        int toLeft = Math.Abs(up - corner), toUp = Math.Abs(left - corner), toCorner = Math.Abs(left + up - (2 * corner));
        return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }

    private void Store(byte[] row, int first, int pixel)
    {
        if (_colourType == Indexed)
        {
            var index = Sample(row, first);
            _palette.AsSpan(3 * index, 3).CopyTo(_rgb.AsSpan(3 * pixel));
            _alpha[pixel] = index < _transparent.Length ? _transparent[index] : byte.MaxValue;
            return;
        }

        var colours = _channels < 3 ? 1 : 3;
        var isTransparent = _transparent.Length == 2 * colours;
        for (var i = 0; i < 3; i++)
        {
            var sample = Sample(row, first + (i % colours));
            _rgb[(3 * pixel) + i] = ToByte(sample);
            isTransparent = isTransparent && sample == BinaryPrimitives.ReadUInt16BigEndian(_transparent.AsSpan(2 * (i % colours)));
        }

        _alpha[pixel] = _channels > colours ? ToByte(Sample(row, first + colours)) : isTransparent ? byte.MinValue : byte.MaxValue;
    }

    private int Sample(byte[] row, int index) => _depth == 16
        ? (row[2 * index] << 8) | row[(2 * index) + 1]
        : (row[index * _depth / 8] >> (8 - _depth - (index * _depth % 8))) & ((1 << _depth) - 1);

    private byte ToByte(int sample) => (byte)(sample * 255 / ((1 << _depth) - 1));
}
