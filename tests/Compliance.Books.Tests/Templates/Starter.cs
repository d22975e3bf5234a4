using System.Text;
using Compliance.Books.Model;
using Compliance.Books.Templates;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;
using Compliance.Solvers;

namespace Compliance.Books.Tests.Templates;

/// <summary>Books of the rulesets' starter projects, and ways to read them.</summary>
internal static class Starter
{
    public const string Ductile = "ductile-iron@1997";

    /// <param name="changes">YAML that is laid over the starter project.</param>
    public static Result Result(string changes = "", string ruleset = Ductile, RulesetCatalog? catalog = null)
    {
        catalog ??= StandardCatalog.Rulesets;
        var over = (MapNode)DocumentReader.Read(new SourceText("project.yaml", $"format: 1\nruleset: {ruleset}\n{changes}"), new DiagnosticBag())!;
        return Calculator.Calculate(ProjectReader.Read(catalog.Get(ruleset).Example.MergedWith(over), catalog));
    }

    public static TemplateSet With(params (string Name, string Text)[] files) =>
        TemplateSet.Latest.With(files.Select(file => KeyValuePair.Create(file.Name + TemplateSet.Extension, Encoding.UTF8.GetBytes(file.Text))));

    public static Document Book(this Result result, TemplateSet? templates = null, Language language = Language.English) =>
        BookComposer.Compose(result, language, templates ?? TemplateSet.Latest);

    public static Calculation Step(this Document book, string anchor) => book.Blocks.OfType<Calculation>().Single(step => step.Anchor == anchor);

    public static List<string> Headings(this Document book, int level = 1) =>
        [.. book.Blocks.OfType<Heading>().Where(h => h.Level == level).Select(h => Plain(h.Title))];

    public static List<string> Rows(this Table table) => [.. table.Body.Select(row => string.Join(" | ", row.Cells.Select(cell => Plain(cell.Content))))];

    public static string Plain(IEnumerable<Inline> content, Language language = Language.English) =>
        string.Concat(content.Select(inline => inline is InlineMath math ? PlainMath.Write(math.Math, language) : PlainText.Of([inline], language)))
            .Replace('\u00A0', ' ');

    public static string Text(this Document book) => string.Join("\n", book.Blocks.SelectMany(Texts).Select(text => Plain(text, book.Language)));

    public static HashSet<string> Anchors(this Document book) =>
        [.. book.Blocks.SelectMany(block =>
            block is Table table ? table.Body.Select(row => row.Anchor).Append(table.Anchor) : [block.Anchor]).OfType<string>()];

    /// <summary>Where the block's links, symbols and numbers lead.</summary>
    public static IEnumerable<string> Targets(this Block block) =>
        Texts(block).SelectMany(text => text)
            .SelectMany(inline => inline is Link link ? [link.Anchor] : inline is InlineMath math ? Targets(math.Math) : []);

    private static IEnumerable<string> Targets(MathNode node) => node switch
    {
        MathSymbol { Target: { } target } => [target],
        MathNumber { Target: { } target } => [target],
        MathRow row => row.Items.SelectMany(Targets),
        MathFraction fraction => [.. Targets(fraction.Numerator), .. Targets(fraction.Denominator)],
        MathPower power => [.. Targets(power.Base), .. Targets(power.Exponent)],
        MathRoot root => Targets(root.Radicand),
        MathFence fence => Targets(fence.Body),
        _ => [],
    };

    private static IEnumerable<IReadOnlyList<Inline>> Texts(Block block) => block switch
    {
        Cover cover => cover.Blocks.SelectMany(Texts),
        TitleBlock title => [[new TextRun($"{title.Above}\n{title.Title}\n{title.Below}")]],
        DataRows data => data.Rows.Select(row => (IReadOnlyList<Inline>)[new TextRun(row.Label + ": "), .. row.Value]),
        Heading heading => [heading.Title],
        Paragraph paragraph => [paragraph.Content],
        Model.Note note => [note.Content],
        BulletList list => list.Items,
        Figure figure => [figure.Caption, .. figure.Drawing.Shapes.OfType<LabelShape>().Select(label => label.Content)],
        Table table => [table.Caption, .. table.Head.Concat(table.Body).SelectMany(row => row.Cells).Select(cell => cell.Content)],
        Calculation step =>
        [
            step.Title, step.Source, step.Condition, step.OverrideNote,
            .. step.Lines.Select(line => (IReadOnlyList<Inline>)[new InlineMath(line.Math), .. line.After]),
            .. step.Legend.Select(row => (IReadOnlyList<Inline>)[new InlineMath(row.Symbol), .. row.Meaning, .. row.Value]),
        ],
        _ => [],
    };
}
