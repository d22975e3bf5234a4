using System.Collections;
using System.Numerics;
using Compliance.Books.Templates.Functions;
using Compliance.Books.Templates.Parts;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Rulesets;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Compliance.Books.Templates.Scripting;

/// <summary>
/// One run of the templates. None of Scriban's own functions is there, so a template has no clock, chance or file,
/// and its work is counted rather than timed, so that a limit falls at the same place on every machine.
/// </summary>
internal sealed class TemplateRun : TemplateContext
{
    private const int WorkPerCase = 3_000_000;
    private const int DeepestNesting = 300;

    private readonly Dictionary<string, Script> _scripts = [];
    private readonly IReadOnlySet<Ruleset> _plain;
    private long _work;
    private int _depth;

    /// <param name="plain">The rulesets that get the default book whatever they extend.</param>
    public TemplateRun(Manuscript book, IReadOnlySet<Ruleset> plain)
        : base(Vocabulary.All)
    {
        (Book, _plain) = (book, plain);
        _work = book.Sheets.Sum(sheet => WorkPerCase + 2_000L * sheet.Size);
        (StrictVariables, EnableRelaxedMemberAccess, EnableRelaxedIndexerAccess, EnableOutput) = (true, false, false, false);
        (LoopLimit, RecursiveLimit, LimitToString, OnStringLimit) = (500_000, 30, 20_000, ScriptLimitBehavior.Throw);
        MemberFilter = _ => false;
    }

    public Manuscript Book { get; }

    /// <summary>The figure whose block is running.</summary>
    public object? Figure { get; set; }

    public bool BuiltInFailed { get; private set; }

    public void Start()
    {
        PushGlobal(new ScriptObject
        {
            ["language"] = Book.Say("ja", "en"),
            ["case_count"] = Book.Sheets.Count,
            ["si"] = ValueTree.Of(Book.Sheet.Case),
        });
        try
        {
            Include("book");
        }
        catch (ScriptRuntimeException error)
        {
            throw Explained(error);
        }
    }

    public void Include(string name)
    {
        var script = Book.Templates.Find(name.EndsWith(TemplateSet.Extension, StringComparison.Ordinal) ? name[..^TemplateSet.Extension.Length] : name)
            ?? throw new TemplateException(
                new($"様式「{name}」がありません。", $"There is no template '{name}'."),
                new("様式のフォルダーからのパスを / 区切りで書いてください。フォルダーの外は読めません。",
                    "Write its path from the template folder, with /. Nothing outside that folder can be read."));
        _scripts[script.Source.Name] = script;
        Evaluate(script.Page);
    }

    /// <summary>The chapters of the current case's method, or of the nearest that it extends.</summary>
    public void IncludeMethod()
    {
        var ruleset = Book.Sheet.Case.Ruleset;
        var names = _plain.Contains(ruleset) ? [] : ruleset.Ancestors.Prepend(ruleset.Name).Select(name => $"{name.Method}/book");
        Include(names.FirstOrDefault(name => Book.Templates.Find(name) is not null) ?? "default/book");
    }

    public void Spend(long work)
    {
        if ((_work -= work) < 0)
        {
            throw new TemplateException(
                new("様式の処理量または出力が上限を超えました。", "The template does or prints too much."),
                new("終わらない繰り返しがないか確かめてください。", "Look for a loop that does not end."));
        }
    }

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        try
        {
            if (++_depth > DeepestNesting)
            {
                throw new TemplateException(
                    new("様式の入れ子が深すぎます。", "The template nests too deeply."),
                    new("自分自身を呼ぶ include や関数がないか確かめてください。", "Look for an include or a function that calls itself."));
            }
            if (scriptNode is ScriptAssignExpression { Target: ScriptVariableGlobal variable } && Vocabulary.All.ContainsKey(variable.Name))
            {
                throw new TemplateException(
                    new($"{variable.Name} は関数の名前です。", $"{variable.Name} is the name of a function."),
                    new("変数には別の名前を付けてください。", "Give the variable another name."));
            }
            var value = base.Evaluate(scriptNode, aliasReturnedFunction);
            Spend(1 + (scriptNode is ScriptVariable or ScriptMemberExpression or ScriptStatement ? 0 : Bulk(value)));
            return value;
        }
        catch (TemplateException fault)
        {
            throw new ScriptRuntimeException(scriptNode?.Span ?? default, fault.Message, fault);
        }
        finally
        {
            _depth--;
        }
    }

    // Zero is a value like any other: `if si.settlement` asks whether there is one.
    public override bool ToBool(SourceSpan span, object? value) => value is not (null or false);

    protected override bool OnStepLoop(ScriptLoopStatementBase loop)
    {
        Spend(1);
        return base.OnStepLoop(loop);
    }

    private static int Bulk(object? value) => value switch
    {
        string text => text.Length / 16,
        ICollection items and not ScriptRange => items.Count / 8,
        BigInteger =>
            throw new TemplateException(
                new("整数が大きすぎます。", "The whole number is too large."),
                new("1.0e30 のように小数で書いてください。", "Write it with a point, as in 1.0e30.")),
        _ => 0,
    };

    private InputException Explained(ScriptRuntimeException error)
    {
        var cause = (Exception)error;
        for (; cause.InnerException is { } inner; cause = inner)
            error = inner as ScriptRuntimeException ?? error;
        if (cause is InputException known)
            return known;
        var script = _scripts.GetValueOrDefault(error.Span.FileName ?? "");
        var place = script is null ? default : Script.PlaceOf(script.Source, error.Span);
        BuiltInFailed = script is { IsBuiltIn: true };
        return cause is TemplateException fault
            ? new InputException(fault.Fault, fault.Cure, place)
            : new InputException(Script.Fault(error.OriginalMessage), place: place);
    }
}
