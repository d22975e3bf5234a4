using Compliance.Books.Templates.Parts;
using Scriban.Syntax;

namespace Compliance.Books.Templates.Scripting;

/// <summary>One call of a template function.</summary>
internal sealed class Call(
    TemplateRun run, TemplateFunction function, List<object?> values, Dictionary<string, object?> options, ScriptBlockStatement? block)
{
    public TemplateRun Run => run;

    public Manuscript Book => run.Book;

    public CaseSheet Sheet => run.Book.Sheet;

    public TemplateFunction Function => function;

    public IEnumerable<Argument> All => values.Select((_, index) => this[index]);

    public Argument this[int index] => new(this, function.NameOfArgument(index), values.ElementAtOrDefault(index));

    public Argument this[string option] => new(this, option + ":", options.GetValueOrDefault(option));

    /// <summary>Runs what stands between <c>wrap</c> and <c>end</c>.</summary>
    public void RunBlock() => run.Evaluate(block ?? throw new TemplateException(
        new($"{function.Name} には本体が必要です。", $"{function.Name} needs a body."),
        new($"wrap {function.Name} … end の形で書いてください。", $"Write it as: wrap {function.Name} … end")));
}
