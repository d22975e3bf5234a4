using Compliance.Books.Images;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

/// <summary>The images that one PDF uses, each stored once.</summary>
internal sealed class EmbeddedImages
{
    private readonly List<byte[]> _images = [];

    public string NameOf(ReadOnlyMemory<byte> image)
    {
        var index = _images.FindIndex(known => image.Span.SequenceEqual(known));
        if (index < 0)
            _images.Add(image.ToArray());
        return Name(index < 0 ? _images.Count - 1 : index);
    }

    public PdfDictionary Write(PdfDocument pdf)
    {
        var all = new PdfDictionary(pdf);
        for (var i = 0; i < _images.Count; i++)
            all.With(Name(i), Write(pdf, _images[i]));
        return all;
    }

    private static string Name(int index) => $"/I{index + 1}";

    private static PdfDictionary Write(PdfDocument pdf, byte[] image)
    {
        var header = ImageHeader.Of(image);
        PdfDictionary Described(PdfDictionary stream, int components) => stream.With("/Type", "/XObject").With("/Subtype", "/Image")
            .With("/Width", header.Width).With("/Height", header.Height).With("/BitsPerComponent", 8)
            .With("/ColorSpace", components switch { 1 => "/DeviceGray", 3 => "/DeviceRGB", _ => "/DeviceCMYK" });

        if (header.JpegComponents > 0)
        {
            var jpeg = Described(pdf.NewRawStream(image), header.JpegComponents).With("/Filter", "/DCTDecode");
            // Programs store CMYK inverted, as Photoshop does.
            return header.JpegComponents == 4 ? jpeg.With("/Decode", "[1 0 1 0 1 0 1 0]") : jpeg;
        }

        var pixels = PngDecoder.Decode(image);
        var colour = Described(pdf.NewStream(pixels.Rgb), 3);
        return pixels.Alpha is null ? colour : colour.With("/SMask", Described(pdf.NewStream(pixels.Alpha), 1));
    }
}
