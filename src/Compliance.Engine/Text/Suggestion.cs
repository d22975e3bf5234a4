namespace Compliance.Engine.Text;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Suggestion
{
    private const int LongestWord = 100;

    public static Localized DidYouMean(string word) => new($"「{word}」ではありませんか。", $"Did you mean '{word}'?");

    /// <summary>The known word that is a slip of the finger away, or else the only one that holds the typed word; or null.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        if (typed.Length > LongestWord)
            return null;
        var key = Spelling.Key(typed);
        string? nearest = null;
        var least = Math.Max(1, key.Length / 3) + 1;
        var holders = new List<string>();
        foreach (var word in known)
        {
            var other = Spelling.Key(word);
            var distance = Distance(key, other);
            if (distance < least && distance < Math.Max(key.Length, other.Length))
                (nearest, least) = (word, distance);
            if (Math.Min(key.Length, other.Length) >= 3 && (other.Contains(key, StringComparison.Ordinal) || key.Contains(other, StringComparison.Ordinal)))
                holders.Add(word);
        }
        return nearest ?? (holders.Count == 1 ? holders[0] : null);
    }

    /// <summary>How many characters must be added, dropped, changed or swapped with a neighbour.</summary>
    public static int Distance(string a, string b)
    {
        int[] before = new int[b.Length + 1], above = new int[b.Length + 1], row = new int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
            row[j] = j;
        for (var i = 1; i <= a.Length; i++)
        {
            (before, above, row) = (above, row, before);
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
            }
        }
        return row[b.Length];
    }
}
