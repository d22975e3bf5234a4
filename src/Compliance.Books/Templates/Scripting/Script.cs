using System.Text;
using System.Text.Unicode;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;
using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Compliance.Books.Templates.Scripting;

/// <summary>A parsed template. It is code only: a template prints nothing, it calls functions that build the document.</summary>
internal sealed record Script(SourceText Source, ScriptPage Page, bool IsBuiltIn)
{
    private const int MostBytes = 256 << 10;

    public static Script Parse(string name, byte[] bytes, bool isBuiltIn)
    {
        var whole = new Place(new SourceText(name, ""));
        if (bytes.Length > MostBytes)
        {
            throw new InputException(
                new($"様式が {MostBytes >> 10} KB を超えています。", $"The template is larger than {MostBytes >> 10} KB."),
                new("include で分けてください。", "Split it with include."),
                whole);
        }
        if (!Utf8.IsValid(bytes))
            throw new InputException(new("様式の文字コードが UTF-8 ではありません。", "The template is not UTF-8."), new("UTF-8 で保存し直してください。", "Save it as UTF-8."), whole);

        var source = new SourceText(name, Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal));
        var template = Template.Parse(
            source.Text, name, new ParserOptions { ExpressionDepthLimit = 100 }, new LexerOptions { Mode = ScriptMode.ScriptOnly });
        if (template.HasErrors && template.Messages.First(message => message.Type == ParserMessageType.Error) is var error)
            throw new InputException(Fault(error.Message), place: PlaceOf(source, error.Span));
        return new Script(source, template.Page!, isBuiltIn);
    }

    public static Place PlaceOf(SourceText source, SourceSpan span) =>
        new(source, Math.Max(0, span.Start.Line) + 1, Math.Max(0, span.Start.Column) + 1, span.End.Line == span.Start.Line ? Math.Max(1, span.Length) : 1);

    /// <summary>Scriban's own messages are in English only.</summary>
    public static Localized Fault(string message) => new($"様式に誤りがあります: {message}", $"The template is at fault: {message}");
}

/// <summary>A template asked for something impossible. The run adds the file and line.</summary>
internal sealed class TemplateException(Localized fault, Localized? cure = null) : Exception(fault.En)
{
    public Localized Fault => fault;

    public Localized? Cure => cure;
}
