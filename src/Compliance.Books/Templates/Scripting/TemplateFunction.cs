using Compliance.Engine.Text;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Compliance.Books.Templates.Scripting;

/// <summary>A function that templates call. It needs no reflection, which would slow every start.</summary>
/// <param name="usage">Its name, arguments and options as the manual writes them: <c>label at text side: leader:</c>. A last argument may end in ….</param>
internal sealed class TemplateFunction(string usage, Func<Call, object?> body) : IScriptCustomFunction
{
    private readonly string[] _words = usage.Split(' ');

    public string Name => _words[0];

    public string Usage => usage;

    public int RequiredParameterCount => 0;

    public int ParameterCount => 1;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(ScriptExpression), "arguments");

    public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
    {
        var run = (TemplateRun)context;
        List<object?> values = [];
        foreach (var argument in arguments)
            values.Add(argument is ScriptExpression expression ? run.Evaluate(expression) : argument);
        if (!usage.Contains('…', StringComparison.Ordinal) && values.Count > _words.Count(word => word[^1] != ':') - 1)
            throw Misuse(new($"{Name} の引数が多すぎます。", $"{Name} is given too many arguments."));

        Dictionary<string, object?> options = [];
        foreach (var named in (callerContext as ScriptFunctionCall)?.Arguments.OfType<ScriptNamedArgument>() ?? [])
        {
            var option = named.Name?.Name ?? "";
            if (!_words.Contains(option + ":"))
                throw Misuse(new($"{Name} にオプション {option}: はありません。", $"{Name} has no option {option}:."));
            options[option] = arguments.TryGetValue(run, named.Span, option, out var value) && value is not ScriptExpression
                ? value
                : run.Evaluate(named.Value!);
        }

        var result = body(new Call(run, this, values, options, blockStatement));
        run.Spend(run.Book.TakeWeight());
        return result;
    }

    public ValueTask<object?> InvokeAsync(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));

    public TemplateException Misuse(Localized fault) => new(fault, new($"書き方: {usage}", $"Write: {usage}"));

    public string NameOfArgument(int index) => _words[Math.Min(index + 1, _words.Count(word => word[^1] != ':') - 1)];
}
