using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Books.Templates.Parts;

/// <summary>A book being written: its blocks so far, and the numbering of its headings, tables and figures.</summary>
internal sealed class Manuscript
{
    private readonly int[] _headings = new int[4];
    private List<Block> _blocks = [];
    private int _tables;
    private int _figures;
    private long _weight;

    public Manuscript(Result result, Language language, TemplateSet templates)
    {
        (Result, Language, Templates) = (result, language, templates);
        Sheets = [.. result.Cases.Select((one, index) => new CaseSheet(this, one, result.Cases.Count == 1 ? "" : $"case{index + 1}/"))];
        Sheet = Sheets[0];
        Rulesets = [.. result.Cases.Select(one => one.Ruleset).DistinctBy(ruleset => ruleset.Id)];
    }

    public Result Result { get; }

    public Language Language { get; }

    public TemplateSet Templates { get; }

    public IReadOnlyList<CaseSheet> Sheets { get; }

    public IReadOnlyList<Ruleset> Rulesets { get; }

    /// <summary>The case being written; the first until another is entered.</summary>
    public CaseSheet Sheet { get; set; }

    /// <summary>1 inside a case of several, whose chapters stand under the case's own heading.</summary>
    public int Indent { get; set; }

    /// <summary>Whether the rulesets' basis has been printed.</summary>
    public bool HasBasis { get; set; }

    public string Say(string ja, string en) => Language == Language.Japanese ? ja : en;

    public List<Inline> Words(string ja, string en, TextStyle style = TextStyle.Plain) => [new TextRun(Say(ja, en), style)];

    public List<Inline> Words(Localized? text, TextStyle style = TextStyle.Plain) => text is null ? [] : Words(text.Ja, text.En, style);

    public void Add(Block block)
    {
        _blocks.Add(block);
        _weight += 400 + block switch
        {
            Table table => 20L * table.Body.Count * table.Columns.Count,
            Figure figure => figure.Drawing.Shapes.Sum(shape => shape is PathShape path ? 20L + path.Segments.Count : 200),
            Picture picture => picture.Image.Length / 16,
            SealBoxes seals => seals.Boxes.Sum(box => box.Seal is ImageSeal seal ? seal.Image.Length / 64L : 100),
            Contents => 500_000,
            _ => 0,
        };
    }

    /// <summary>A measure of what was added since the last call, for the limit on a template's output.</summary>
    public long TakeWeight()
    {
        (var weight, _weight) = (_weight, 0);
        return weight;
    }

    public void AddHeading(int level, IReadOnlyList<Inline> title, string? anchor = null)
    {
        level = Math.Min(level + Indent, _headings.Length);
        _headings[level - 1]++;
        _headings.AsSpan(level).Clear();
        var number = level switch { 1 => $"{_headings[0]}", 2 => $"{_headings[0]}.{_headings[1]}", 3 => $"({_headings[2]})", _ => $"{_headings[3]})" };
        Add(new Heading(level, number, title) { Anchor = anchor });
    }

    /// <summary>A table that is given a caption is numbered.</summary>
    public void AddTable(Table table, IReadOnlyList<Inline> caption) =>
        Add(caption.Count == 0 ? table : table with { Caption = [new TextRun(Say($"表-{++_tables}　", $"Table {_tables}. ")), .. caption] });

    public void AddFigure(Drawing drawing, IReadOnlyList<Inline> caption) =>
        Add(new Figure(drawing, caption.Count == 0 ? [] : [new TextRun(Say($"図-{++_figures}　", $"Figure {_figures}. ")), .. caption]));

    /// <summary>The blocks that an action adds, kept out of the book.</summary>
    public List<Block> Collect(Action write)
    {
        var (outer, inner) = (_blocks, _blocks = []);
        write();
        _blocks = outer;
        return inner;
    }

    public Document ToDocument()
    {
        var info = Result.Project.Info;
        var digits = Rulesets.Count switch { 1 => 16, <= 3 => 8, _ => 0 };
        return new Document(Language, info.Title, _blocks)
        {
            RunningHead = string.Join(Say("　", "  "), new[] { info.Number, info.Title }.OfType<string>()),
            Stamp = string.Join(", ", Rulesets.Select(ruleset => digits == 0 ? ruleset.Id : $"{ruleset.Id} ({ruleset.Hash[..digits]})")),
            Author = info.Company ?? "",
            Date = info.Date,
        };
    }
}
