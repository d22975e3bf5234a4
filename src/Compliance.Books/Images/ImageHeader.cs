using System.Buffers.Binary;
using Compliance.Engine.Diagnostics;

namespace Compliance.Books.Images;

/// <summary>What the start of a PNG or JPEG says of it.</summary>
/// <param name="JpegComponents">1 for grey, 3 for colour, 4 for CMYK; 0 for a PNG.</param>
internal sealed record ImageHeader(int Width, int Height, int JpegComponents)
{
    private const long MostPixels = 25_000_000;

    public static ImageHeader Of(ReadOnlySpan<byte> image)
    {
        var header = image is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] && image.Length > 33
            ? new ImageHeader(BinaryPrimitives.ReadInt32BigEndian(image[16..]), BinaryPrimitives.ReadInt32BigEndian(image[20..]), 0)
            : image is [0xFF, 0xD8, ..] ? Jpeg(image) : null;
        if (header is not { Width: > 0, Height: > 0 })
            throw Damaged();
        return (long)header.Width * header.Height <= MostPixels ? header : throw new InputException(
            new("画像が 2,500 万画素を超えています。", "An image has more than 25 megapixels."), new("画像を縮小してください。", "Make it smaller."));
    }

    public static InputException Damaged() => new(
        new("印影またはロゴの画像を読めません。", "A seal or logo image cannot be read."),
        new("PNG または JPEG として保存し直してください。", "Save it again as PNG or JPEG."));

    private static ImageHeader? Jpeg(ReadOnlySpan<byte> image)
    {
        for (var at = 2; at + 9 < image.Length && image[at] == 0xFF;)
        {
            // Baseline and progressive frames of eight bits are what a PDF can hold.
            if (image[at + 1] is 0xC0 or 0xC1 or 0xC2 && image[at + 4] == 8 && image[at + 9] is 1 or 3 or 4)
            {
                return new(
                    BinaryPrimitives.ReadUInt16BigEndian(image[(at + 7)..]), BinaryPrimitives.ReadUInt16BigEndian(image[(at + 5)..]), image[at + 9]);
            }
            at += image[at + 1] == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(image[(at + 2)..]);
        }

        return null;
    }
}
