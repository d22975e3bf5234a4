using System.Buffers.Binary;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;

namespace Compliance.Engine.Projects;

/// <summary>Makes sure from its structure, without decoding it, that a seal is a whole PNG or JPEG of a bearable size.</summary>
internal static class SealFile
{
    /// <exception cref="InputException">It is not.</exception>
    public static void Check(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Limits.SealMegabytes << 20)
            throw FileFaults.TooLarge("", Limits.SealMegabytes);
        var pixels = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10, ..] => PngPixels(bytes[8..]),
            [0xFF, 0xD8, ..] => JpegPixels(bytes[2..]),
            _ => throw new InputException(
                new("PNG でも JPEG でもありません。", "It is neither a PNG nor a JPEG image."), new("PNG か JPEG で保存してください。", "Save it as PNG or JPEG.")),
        };
        if (pixels > Limits.SealMegapixels * 1e6)
        {
            throw new InputException(
                new($"画像が上限の {Limits.SealMegapixels} メガピクセルを超えています。", $"The image is larger than the limit of {Limits.SealMegapixels} megapixels."),
                new("600 × 600 ピクセル程度に縮小してください。", "Scale it down; 600 × 600 pixels are plenty."));
        }
        if (pixels == 0 || (bytes[0] == 0x89 && bytes.IndexOf("IEND"u8) < 0))
            throw new InputException(new("画像が壊れているか、途中で切れています。", "The image is damaged or cut short."), new("保存し直してください。", "Save it again."));
    }

    private static double PngPixels(ReadOnlySpan<byte> chunks) => chunks.Length >= 16 && chunks[4..8].SequenceEqual("IHDR"u8)
        ? (double)BinaryPrimitives.ReadUInt32BigEndian(chunks[8..]) * BinaryPrimitives.ReadUInt32BigEndian(chunks[12..])
        : 0;

    private static double JpegPixels(ReadOnlySpan<byte> segments)
    {
        while (segments is [0xFF, var marker, ..] && segments.Length >= 9)
        {
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                return (double)BinaryPrimitives.ReadUInt16BigEndian(segments[5..]) * BinaryPrimitives.ReadUInt16BigEndian(segments[7..]);
            segments = segments[Math.Min(segments.Length, marker == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(segments[2..]))..];
        }
        return 0;
    }
}
