using System.Text;
using Compliance.Engine.Text;

namespace Compliance.Networks.Batch;

/// <summary>File names for rows' books that every system accepts, and that no system takes for the same.</summary>
internal sealed class BookNames
{
    // Four bytes each in UTF-8 still leave room under the usual limit of 255.
    private const int MostCharacters = 50;

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Rows must come in order, so that a run names them as the last one did.</summary>
    public string For(ReadOnlySpan<char> id, long row)
    {
        var safe = new StringBuilder();
        foreach (var rune in Spelling.Fold(id[..Math.Min(id.Length, 200)]).EnumerateRunes().Take(MostCharacters))
            safe.Append(Rune.IsLetter(rune) || Rune.IsNumber(rune) || rune.Value is '-' or '.' ? rune.ToString() : "_");
        var stem = safe.ToString().Trim('.', '_', '-');
        stem = stem.Length == 0 ? $"row-{row}" : IsDevice(stem.Split('.')[0].ToUpperInvariant()) ? "_" + stem : stem;
        while (!_taken.Add(stem))
            stem += $"-{row}";
        return stem + ".pdf";
    }

    private static bool IsDevice(string name) =>
        name is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];
}
