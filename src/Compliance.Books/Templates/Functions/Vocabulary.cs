using Compliance.Books.Templates.Scripting;
using Scriban.Runtime;

namespace Compliance.Books.Templates.Functions;

/// <summary>Everything that a template can call. docs/templates.md describes each function.</summary>
internal sealed class Vocabulary
{
    private readonly ScriptObject _functions = [];

    public static ScriptObject All { get; } = Build();

    /// <inheritdoc cref="TemplateFunction"/>
    public void Value(string usage, Func<Call, object?> body)
    {
        var function = new TemplateFunction(usage, body);
        _functions.SetValue(function.Name, function, readOnly: true);
    }

    public void Command(string usage, Action<Call> body) => Value(usage, call =>
    {
        body(call);
        return null;
    });

    private static ScriptObject Build()
    {
        var words = new Vocabulary();
        TextFunctions.AddTo(words);
        CoverFunctions.AddTo(words);
        ResultFunctions.AddTo(words);
        NumberFunctions.AddTo(words);
        PlotFunctions.AddTo(words);
        SketchFunctions.AddTo(words);
        ColumnFunctions.AddTo(words);
        words._functions.SetValue("pi", Math.PI, readOnly: true);
        words._functions.IsReadOnly = true;
        return words._functions;
    }
}
