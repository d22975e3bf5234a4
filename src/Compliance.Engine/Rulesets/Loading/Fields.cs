using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>Reads one map of a ruleset file. A fault is noted and a harmless value returned, so that one run finds them all.</summary>
internal sealed class Fields
{
    private static readonly string[] s_languages = ["ja", "en"];

    private readonly DiagnosticBag _bag;

    public Fields(Node node, string[] keys, DiagnosticBag bag)
    {
        _bag = bag;
        Map = node as MapNode ?? new MapNode([], node.Place);
        if (node is not MapNode)
            bag.Error(node.Place, new("ここにはマップ（キー: 値）が必要です。", "A map (key: value) is needed here."), Known(keys));
        foreach (var entry in Map.Entries)
        {
            if (Array.IndexOf(keys, entry.Key) < 0)
                bag.Error(entry.KeyPlace, new($"不明なキー「{entry.Key}」です。", $"Unknown key '{entry.Key}'."), Nearest(entry.Key, keys) ?? Known(keys));
        }
    }

    public MapNode Map { get; }

    public Place Place => Map.Place;

    /// <summary>A null counts as left out, which lets an edition take an inherited key away.</summary>
    public Node? this[string key] => Map[key] is ScalarNode { IsNull: true } ? null : Map[key];

    public static Localized? Nearest(string typed, IEnumerable<string> known) =>
        Suggestion.Nearest(typed, known) is { } near ? new($"「{near}」の誤りではありませんか。", $"Did you mean '{near}'?") : null;

    public Place PlaceOf(string key) => this[key]?.Place ?? Place;

    public void Error(string key, Localized message, Localized? cure = null) => _bag.Error(PlaceOf(key), message, cure);

    public Fields Requiring(params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            if (this[key] is null)
                _bag.Error(Place, new($"{key} がありません。", $"'{key}' is missing."), new($"{key}: を書き足してください。", $"Add '{key}:'."));
        }
        return this;
    }

    public Fields Inner(Node node, string[] keys) => new(node, keys, _bag);

    public string? Text(string key) => TextOf(this[key]);

    public string? TextOf(Node? node)
    {
        if (node is not (null or ScalarNode))
            _bag.Error(node.Place, new("ここにはリストやマップではなく、値をひとつ書きます。", "One value is needed here, not a list or a map."),
                new("[ や { で始まる値は引用符で囲みます。", "Quote a value that starts with [ or {."));
        return node is ScalarNode { IsNull: false } scalar ? scalar.Text : null;
    }

    public Localized? Words(string key) => WordsOf(this[key]);

    /// <summary>One text for both languages, or {ja, en}.</summary>
    public Localized? WordsOf(Node? node, string[]? keys = null)
    {
        if (node is not MapNode)
            return TextOf(node) is { } text ? Localized.Same(text) : null;
        var both = Inner(node, keys ?? s_languages).Requiring("ja", "en");
        return new Localized(both.Text("ja") ?? "", both.Text("en") ?? "");
    }

    public bool Flag(string key)
    {
        var text = Text(key)?.ToLowerInvariant();
        if (text is not (null or "true" or "false"))
            Error(key, new($"{key} は true か false です。", $"'{key}' is true or false."));
        return text == "true";
    }

    public int? Integer(string key, int min, int max)
    {
        if (Text(key) is not { } text)
            return null;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value >= min && value <= max)
            return value;
        Error(key, new($"{key} は {min} から {max} の整数です。", $"'{key}' is a whole number from {min} to {max}."));
        return null;
    }

    public Unit? UnitOf(Node? node)
    {
        if (TextOf(node) is not { } text)
            return null;
        if (!Units.TryParse(text, out var unit))
            _bag.Error(node!.Place, new($"単位「{text}」が分かりません。", $"'{text}' is not a known unit."),
                new("mm、N/mm2、kN*m のように書きます。無次元は 1 です。", "Write it as mm, N/mm2 or kN*m; a pure number is 1."));
        return unit;
    }

    /// <summary>A quantity in SI.</summary>
    public double? QuantityOf(Node? node, Unit unit)
    {
        if (TextOf(node) is not { } text)
            return null;
        if (text == "0")
            return 0;
        var reading = QuantityReader.Read(text, unit);
        if (reading.Error is not null)
            _bag.Add(reading.Error with { Place = node!.Place });
        return reading.Error is null ? reading.Value : null;
    }

    public Syntax? ExpressionOf(Node? node) => TextOf(node) is { } text ? At(node!.Place, () => Parser.Parse(text)) : null;

    /// <summary>Parses and binds the expression under a key.</summary>
    public Term? Bind(string key, Func<Syntax, Term> bind) => ExpressionOf(this[key]) is { } syntax ? At(PlaceOf(key), () => bind(syntax)) : null;

    /// <summary>Runs something that may find a fault in an expression, and gives that fault its place.</summary>
    public T? At<T>(Place place, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (ExpressionException fault)
        {
            _bag.Error(place, fault.Fault, fault.Cure);
            return null;
        }
    }

    public IReadOnlyList<Node> Items(string key)
    {
        if (this[key] is not (null or ListNode))
            Error(key, new($"{key} はリストです。", $"'{key}' is a list."), new("[a, b] と書くか、各行を - で始めます。", "Write [a, b], or start each line with -."));
        return (this[key] as ListNode)?.Items ?? [];
    }

    public IReadOnlyList<Entry> Entries(string key)
    {
        if (this[key] is not (null or MapNode))
            Error(key, new($"{key} はマップ（キー: 値）です。", $"'{key}' is a map (key: value)."));
        return this[key] is MapNode map ? [.. map.Entries.Where(e => e.Value is not ScalarNode { IsNull: true })] : [];
    }

    private static Localized Known(string[] keys) => new(
        $"使えるキー: {string.Join(", ", keys)}。カンマを含む値は {{ }} の中では引用符で囲みます。",
        $"The keys are: {string.Join(", ", keys)}. Inside {{ }}, quote a value that holds a comma.");
}
