using Compliance.Books.Model;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Templates.Parts;

/// <summary>One case in a book: how its values are linked and marked, and what of it has been printed.</summary>
/// <param name="prefix">Keeps its anchors apart from other cases'.</param>
internal sealed class CaseSheet(Manuscript book, CaseResult result, string prefix)
{
    private readonly HashSet<string> _overridden = [.. result.Steps.Where(step => step.Override is not null).Select(step => step.Id)];

    public Manuscript Book => book;

    public CaseResult Case => result;

    /// <summary>The ids of the inputs, constants and steps that are in the book, and the names of its closing parts.</summary>
    public HashSet<string> Printed { get; } = [];

    /// <summary>The solvers' methods that have been stated.</summary>
    public HashSet<Localized> Explained { get; } = [];

    public int Size => result.Inputs.Concat(result.Steps).Sum(value => value.Items.Count);

    public List<Inline> Title => [new TextRun(result.Case.Title is { } title ? book.Say($"{title}（{result.Id}）", $"{title} ({result.Id})") : result.Id)];

    public bool IsOverridden(string id) => _overridden.Contains(id);

    public Definition Definition(string id) => result.Ruleset.Find(id) ?? throw new TemplateException(
        new($"{result.RulesetId} に「{id}」はありません。", $"{result.RulesetId} has no '{id}'."),
        new($"id は compliance rules show {result.RulesetId} で確かめられます。", $"See its ids with: compliance rules show {result.RulesetId}"));

    public string Anchor(string name) => prefix + name;

    /// <summary>Where a value is defined. The fields of a list, and of the base under it, share the list's table.</summary>
    public string AnchorOf(Definition definition) => prefix + (definition is InputDefinition input ? ListOf(input) ?? definition : definition).Id;

    public InputDefinition? ListOf(InputDefinition input) =>
        input.Per ?? (input.Id.StartsWith(ItemTable.Base, StringComparison.Ordinal) ? result.Find(ItemTable.Layers)?.Definition as InputDefinition : null);

    /// <summary>The formula with its targets made anchors, and ※ on every overridden number.</summary>
    public MathNode Linked(MathNode node) => node switch
    {
        MathSymbol { Target: { } id } symbol => symbol with { Target = AnchorOf(id) },
        MathNumber { Target: { } id } number when IsOverridden(id) => new MathPower(number with { Target = AnchorOf(id) }, new MathText(new("※", "※"))),
        MathNumber { Target: { } id } number => number with { Target = AnchorOf(id) },
        MathRow row => new MathRow([.. row.Items.Select(Linked)]),
        MathFraction fraction => new MathFraction(Linked(fraction.Numerator), Linked(fraction.Denominator)),
        MathRoot root => root with { Radicand = Linked(root.Radicand) },
        MathPower { Base: MathNumber { Target: { } id } } power when IsOverridden(id) =>
            new MathPower(new MathFence(Linked(power.Base)), Linked(power.Exponent)),
        MathPower power => new MathPower(Linked(power.Base), Linked(power.Exponent)),
        MathFence fence => fence with { Body = Linked(fence.Body) },
        _ => node,
    };

    public InlineMath Math(MathNode node) => new(Linked(node));

    /// <summary>Empty for a value that has no symbol.</summary>
    public List<Inline> Symbol(Definition definition) => definition.Symbol is null ? [] : [Math(SymbolTypesetter.SymbolOf(definition))];

    public List<Inline> Value(Definition definition, Shown? value, bool withUnit = true, TextStyle style = TextStyle.Plain)
    {
        if (value is null)
            return [new TextRun("—", TextStyle.Muted)];
        var text = withUnit ? value.Text(book.Language).Replace(' ', value.Words is null ? '\u00A0' : ' ') : value.Bare(book.Language);
        var link = new Link(AnchorOf(definition), [new TextRun(text, style)]);
        return IsOverridden(definition.Id) ? [link, new OverrideMark()] : [link];
    }

    /// <summary>A value for a table's cell, with an angle's degrees, minutes and seconds below it.</summary>
    public List<Inline> Digits(Definition definition, Shown? value) =>
        value?.Dms is { } dms
            ? [.. Value(definition, value, withUnit: false), new TextRun($"\n({dms})", TextStyle.Muted)]
            : Value(definition, value, withUnit: false);

    private string AnchorOf(string id) => result.Ruleset.Find(id) is { } definition ? AnchorOf(definition) : prefix + id;
}
