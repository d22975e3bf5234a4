using Compliance.Books.Images;
using Compliance.Books.Model;
using Compliance.Books.Pdf;
using Compliance.Engine.Diagnostics;
using UglyToad.PdfPig;
using static Compliance.Books.Tests.Layout.Samples;

namespace Compliance.Books.Tests.Pdf;

public class ImageTests
{
    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(0, 4, 1)]
    [InlineData(0, 16, 1)]
    [InlineData(2, 8, 3)]
    [InlineData(4, 8, 2)]
    [InlineData(6, 8, 4)]
    [InlineData(6, 16, 4)]
    public void Every_kind_of_PNG_gives_its_pixels(int colourType, int depth, int channels)
    {
        var most = (1 << depth) - 1;
        int[] Samples(int x, int y) => [.. Enumerable.Range(0, channels).Select(channel => ((x * 7919) + (y * y * 523) + (channel * 97)) & most)];
        var pixels = Enumerable.Range(0, Pngs.Width * Pngs.Height)
            .Select(i => Samples(i % Pngs.Width, i / Pngs.Width).Select(sample => (byte)(255.0 * sample / most)).ToArray()).ToList();

        Assert.All([false, true], interlaced =>
        {
            var decoded = PngDecoder.Decode(Pngs.Of(colourType, depth, interlaced, Samples));
            Assert.Equal(pixels.SelectMany(pixel => channels < 3 ? [pixel[0], pixel[0], pixel[0]] : pixel[..3]), decoded.Rgb);
            Assert.Equal(channels % 2 == 0 ? pixels.Select(pixel => pixel[^1]).ToArray() : null, decoded.Alpha);
        });
    }

    [Fact]
    public void A_palette_may_have_a_transparent_colour()
    {
        var decoded = PngDecoder.Decode(Pngs.Of(3, 2, false, (x, _) => [x % 2], ("PLTE", [255, 255, 255, 200, 0, 0]), ("tRNS", [0])));
        Assert.Equal([255, 255, 255, 200, 0, 0], decoded.Rgb[..6]);
        Assert.Equal([0, 255], decoded.Alpha![..2]);
    }

    [Fact]
    public void A_seal_image_keeps_its_proportions()
    {
        using var pdf = PdfDocument.Open(WithSeal(Pngs.Red()));
        var image = Assert.Single(pdf.GetPage(1).GetImages());
        Assert.Equal((double)Pngs.Width / Pngs.Height, image.BoundingBox.Width / image.BoundingBox.Height, 2);
    }

    [Fact]
    public void A_JPEG_is_stored_as_it_is()
    {
        using var scratch = new Scratch();
        Outside.Run("pdftoppm", "-jpeg", "-singlefile", "-scale-to-x", "40", "-scale-to-y",
            "30", scratch.Write("in.pdf", WithSeal(Pngs.Red())), scratch.PathOf("seal"));
        var jpeg = File.ReadAllBytes(scratch.PathOf("seal.jpg"));
        using var pdf = PdfDocument.Open(WithSeal(jpeg));
        var image = Assert.Single(pdf.GetPage(1).GetImages());
        Assert.Equal((40, 30), (image.WidthInSamples, image.HeightInSamples));
        Assert.Equal(jpeg, image.RawBytes.ToArray());
    }

    [Fact]
    public void A_damaged_image_is_refused_with_a_message()
    {
        var png = Pngs.Red();
        for (var length = 0; length < png.Length - 16; length++)
            Assert.Throws<InputException>(() => WithSeal(png[..length]));
        png[17] = png[21] = 1;
        Assert.Contains("25 megapixels", Assert.Throws<InputException>(() => WithSeal(png)).Message);
    }

    private static byte[] WithSeal(byte[] image) => PdfWriter.Write(Book(new SealBoxes([new("照査", new ImageSeal(image))]))).Bytes;
}
