using System.Globalization;
using System.Text;
using Compliance.Books.Reading;

namespace Compliance.Books.Signing;

/// <summary>Objects appended to a PDF. No byte before them changes, so earlier signatures stay valid.</summary>
internal sealed class IncrementalUpdate(Revision revision)
{
    private readonly SortedDictionary<int, string> _objects = [];
    private int _size = revision.Trailer["/Size"] is CosNumber size ? (int)size.Value : throw DamagedPdfException.Malformed();

    public static string Syntax(CosValue value) => value switch
    {
        CosWord word => word.Word,
        CosName name => name.Name,
        CosNumber number => number.Value.ToString(number.IsInteger ? "0" : "0.0###############", CultureInfo.InvariantCulture),
        CosString text => $"<{Convert.ToHexString(text.Bytes)}>",
        CosReference reference => $"{reference.Number} 0 R",
        CosArray array => $"[{string.Join(' ', array.Items.Select(Syntax))}]",
        _ => $"<<{string.Join(' ', ((CosDictionary)value).Entries.Select(entry => $"{entry.Key} {Syntax(entry.Value)}"))}>>",
    };

    public CosReference Add(string syntax)
    {
        _objects[_size] = syntax;
        return new CosReference(_size++);
    }

    public void Replace(CosValue? reference, CosValue value) =>
        _objects[reference is CosReference known ? known.Number : throw DamagedPdfException.Malformed()] = Syntax(value);

    /// <summary>The whole file with the update.</summary>
    public byte[] Write()
    {
        var original = revision.File.Bytes;
        var body = new StringBuilder("\n");
        var index = new StringBuilder("xref\n0 1\n0000000000 65535 f \n");
        foreach (var (number, syntax) in _objects)
        {
            index.Append(CultureInfo.InvariantCulture, $"{number} 1\n{original.Length + body.Length:D10} 00000 n \n");
            body.Append(CultureInfo.InvariantCulture, $"{number} 0 obj\n{syntax}\nendobj\n");
        }

        var trailer = new CosDictionary([]).With("/Size", new CosNumber(_size, true)).With("/Prev", new CosNumber(revision.Section.Start, true))
            .With("/Root", revision.Trailer["/Root"]).With("/Info", revision.Trailer["/Info"]).With("/ID", revision.Trailer["/ID"]);
        return [.. original, .. Encoding.Latin1.GetBytes($"{body}{index}trailer\n{Syntax(trailer)}\nstartxref\n{original.Length + body.Length}\n%%EOF\n")];
    }
}
