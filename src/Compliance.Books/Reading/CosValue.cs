namespace Compliance.Books.Reading;

/// <summary>A value as it stands in a PDF file (the format's "COS" layer).</summary>
internal abstract record CosValue;

/// <summary>true, false, null, or an operator.</summary>
internal sealed record CosWord(string Word) : CosValue;

/// <param name="Name">With its leading slash.</param>
internal sealed record CosName(string Name) : CosValue;

internal sealed record CosNumber(double Value, bool IsInteger) : CosValue;

/// <param name="Start">Where its opening bracket stands in the file.</param>
/// <param name="End">Just after its closing bracket.</param>
internal sealed record CosString(byte[] Bytes, int Start = 0, int End = 0) : CosValue;

internal sealed record CosReference(int Number) : CosValue;

internal sealed record CosArray(List<CosValue> Items) : CosValue;

/// <summary>A dictionary, or with <paramref name="Data"/> a stream as it is stored.</summary>
internal sealed record CosDictionary(Dictionary<string, CosValue> Entries, ReadOnlyMemory<byte>? Data = null) : CosValue
{
    public CosValue? this[string key] => Entries.GetValueOrDefault(key);

    public bool Has(string key, string name) => this[key] is CosName found && found.Name == name;

    /// <summary>A copy with one entry set, or with null removed.</summary>
    public CosDictionary With(string key, CosValue? value)
    {
        var entries = new Dictionary<string, CosValue>(Entries);
        if (value is null)
            entries.Remove(key);
        else
            entries[key] = value;
        return this with { Entries = entries };
    }
}
