namespace Compliance.Engine.Diagnostics;

/// <summary>The decoded text of a file, or of an option such as --set, under the name that messages use.</summary>
internal sealed record SourceText(string Name, string Text)
{
    // Every diagnostic is hashed with its source, which may be megabytes long.
    public override int GetHashCode() => HashCode.Combine(Name, Text.Length);
}

/// <summary>Where something was written. Line and column count from 1; 0 means the source as a whole.</summary>
internal readonly record struct Place(SourceText? Source, int Line = 0, int Column = 0, int Length = 0)
{
    public override string ToString() => Source is null ? "" : Line == 0 ? Source.Name : $"{Source.Name}:{Line}:{Column}";
}
