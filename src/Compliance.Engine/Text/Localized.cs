namespace Compliance.Engine.Text;

/// <summary>A language of books and messages.</summary>
public enum Language
{
    Japanese,
    English,
}

/// <summary>A text in both languages, so that neither can be forgotten.</summary>
public sealed record Localized(string Ja, string En)
{
    /// <summary>Text that is not translated, such as a name that a user typed.</summary>
    internal static Localized Same(string text) => new(text, text);

    public string In(Language language) => language == Language.Japanese ? Ja : En;
}
