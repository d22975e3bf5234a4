using System.Text;
using Compliance.Books.Model;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;
using Compliance.Solvers;
using static Compliance.Books.Tests.Templates.Starter;

namespace Compliance.Books.Tests.Templates;

/// <summary>The figures expected here are those of the published ductile-iron calculation book.</summary>
public class PipeBookTests
{
    private const string Overridden = "overrides: {l2_velocity: {value: 90 cm/s, reason: Read from the chart}}";

    [Fact]
    public void A_legend_says_which_value_is_that_of_the_layer_above() => Assert.Equal(
        ["Depth of the layer's bottom (layer above; 0 for the first)", "Thickness"],
        Result().Book().Step("layer_bottom").Legend.Select(row => Plain(row.Meaning)));

    [Fact]
    public void The_ductile_iron_book_has_its_chapters_and_four_figures()
    {
        var book = Result().Book(language: Language.Japanese);

        Assert.Equal(
            ["設計条件", "常時荷重による管体応力及び継手伸縮量", "地盤のせん断弾性波速度", "表層地盤の特性値", "地震動の波長", "地盤の剛性係数",
                "レベル1地震動に対する検討", "レベル2地震動に対する検討", "照査結果のまとめ", "計算の根拠"],
            book.Headings());
        Assert.Equal(["図-1", "図-2", "図-3", "図-4"], book.Blocks.OfType<Figure>().Select(figure => Plain(figure.Caption)[..3]));
    }

    [Fact]
    public void A_step_shows_its_formula_its_numbers_and_its_result()
    {
        var step = Result().Book().Step("wavelength");

        Assert.Equal(
            ["(2L_1·L_2)/(L_1 + L_2)", "(2 × 72.78 × 215.95)/(72.78 + 215.95)", "108.87 m"],
            step.Lines.Select(line => PlainMath.Write(line.Math, Language.English)));
        Assert.Equal(["72.78 m", "215.95 m"], step.Legend.Select(row => Plain(row.Value)));
        Assert.Equal(["surface_wavelength", "base_wavelength"], step.Legend.Select(row => ((MathSymbol)row.Symbol).Target));
    }

    [Theory]
    [InlineData("1.2 m", 0)]
    [InlineData("3 m", 1)]
    [InlineData("7 m", 2)]
    public void The_branch_taken_is_marked_and_its_condition_has_numbers(string cover, int branch)
    {
        var book = Result($"inputs: {{burial: {{cover: {cover}}}}}").Book();

        var step = book.Step("impact_factor");
        var table = book.Blocks.SkipWhile(block => !ReferenceEquals(block, step)).OfType<Table>().First();
        Assert.Equal([branch], table.Body.Index().Where(row => row.Item.Style == RowStyle.Marked).Select(row => row.Index));
        Assert.Contains(cover[..1] + ".", Plain(step.Condition), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_layer_can_be_retraced()
    {
        var tables = Result().Book().Blocks.SkipWhile(block => block.Anchor != "layer_velocity").OfType<Table>();

        var rows = tables.ElementAt(1).Rows();

        Assert.Equal(5, rows.Count);
        Assert.EndsWith("61.8 × 2^0.211 | 71.533", rows[0], StringComparison.Ordinal);
        Assert.EndsWith("122 × 3^0.0777 | 132.872", rows[4], StringComparison.Ordinal);
    }

    [Fact]
    public void Layers_that_read_alike_share_a_row_and_long_tables_stand_side_by_side()
    {
        var layers = string.Join(", ", Enumerable.Range(1, 14).Select(i => $"{{thickness: 1 m, vs: {(i <= 13 ? 100 : 200)} m/s}}"));
        var book = Result($"inputs: {{ground: {{layers: [{layers}]}}}}").Book();
        Table After(string step) => book.Blocks.SkipWhile(block => block.Anchor != step).OfType<Table>().First();

        Assert.Equal(["1–13 | 1.00/100.000 | 0.01000", "14 | 1.00/200.000 | 0.00500"], After("layer_travel_time").Rows());
        Assert.Equal("7 | 6.000 + 1.00 | 7.000 | 14 | 13.000 + 1.00 | 14.000", After("layer_bottom").Rows()[^1]);
    }

    [Fact]
    public void Cases_under_different_rulesets_each_get_their_chapters_and_their_basis()
    {
        var steel = StandardCatalog.Rulesets.Get("steel-pipe@2009").Example["inputs"]!;
        var book = Result($"cases: [{{id: iron}}, {{id: steel, ruleset: steel-pipe@2009, inputs: {Encoding.UTF8.GetString(JsonWriter.ToBytes(steel)).ReplaceLineEndings(" ")}}}]").Book();

        Assert.Superset(new HashSet<string> { "case1/l2_joint_angle", "case2/l2_total_strain" }, book.Anchors());
        Assert.Equal(["Seismic check of a jointed ductile-iron pipe", "Seismic check of a welded steel pipe"], book.Headings(level: 2)[^2..]);
        Assert.Matches(@"^ductile-iron@1997\.1 \(\w{8}\), steel-pipe@2009\.1 \(\w{8}\)$", book.Stamp);
    }

    [Fact]
    public void A_joined_value_says_where_it_came_from()
    {
        var text = Result("provenance: {burial.cover: {ja: 台帳, en: From the register}, ground: {ja: 柱状図, en: From borehole 7}}").Book().Text();

        Assert.Contains("From the register", text, StringComparison.Ordinal);
        Assert.Equal(2, text.Split("From borehole 7").Length);
    }

    [Fact]
    public void Level_1_is_worked_when_given_and_otherwise_said_to_be_unchecked()
    {
        var given = Result("inputs: {seismic: {level1_velocity: 80 cm/s}}");

        EveryBookTests.AssertComplete(given, given.Book());
        Assert.DoesNotContain("Further conditions and steps", given.Book().Headings());
        Assert.DoesNotContain("Level 1 was not checked", given.Book().Text(), StringComparison.Ordinal);
        Assert.Contains("Level 1 was not checked", Result().Book().Text(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Ductile, "inputs: {seismic: {spectrum: lower, interpolation: log-log}, burial: {soft_ground_length: 0 m, settlement: 0 m}}")]
    [InlineData(Ductile, "inputs: {ground: {layers: [{thickness: 90 m, vs: 60 m/s}], base: {vs: 400 m/s}}, burial: {settlement: 0 m}}")]
    [InlineData(Ductile, "inputs: {ground: {layers: [{thickness: 1.5 m, age: alluvial, soil: clay, n: 0}, {thickness: 1 m, vs: 400 m/s, name: 礫}]}}")]
    [InlineData(
        Ductile,
        "overrides: {wavelength: {value: 100 m, reason: r}, l2_total_stress: {value: 30 MPa, reason: r}, l2_seismic_stress: {value: 3 MPa, reason: r}}")]
    [InlineData("steel-pipe@2009", "inputs: {burial: {soft_ground_length: 0 m}}")]
    [InlineData("steel-pipe@2009", "inputs: {burial: {friction: 0.1 N/mm2}, pipe: {yield_strain: 0.1 %}}")]
    public void Other_designs_give_complete_books(string ruleset, string changes)
    {
        var result = Result(changes, ruleset);

        EveryBookTests.AssertComplete(result, result.Book());
    }

    [Fact]
    public void An_override_is_marked_wherever_its_value_appears()
    {
        var book = Result(Overridden).Book();

        var appearances = book.Text().Split("90.00")[1..];
        Assert.True(appearances.Length >= 5);
        Assert.All(appearances, after => Assert.Matches(@"^( cm/s)?[\^(]*※", after));
        Assert.Contains("91.72 cm/s", PlainMath.Write(book.Step("l2_velocity").Lines[^2].Math, Language.English), StringComparison.Ordinal);
        Assert.EndsWith("Read from the chart", Plain(book.Step("l2_velocity").OverrideNote), StringComparison.Ordinal);
        Assert.Contains("Overrides: 1", book.Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_what_is_not_in_the_source_is_marked_as_our_extension()
    {
        Assert.StartsWith(
            "[our extension]", Plain(Result("inputs: {seismic: {spectrum: lower}}").Book().Step("l2_velocity").Source), StringComparison.Ordinal);
        Assert.DoesNotContain("extension]", Plain(Result().Book().Step("l2_velocity").Source), StringComparison.Ordinal);
    }

    [Fact]
    public void A_failed_check_shows_on_the_cover_and_in_the_summary()
    {
        var book = Result("inputs: {pipe: {joint_max_extension: 15 mm}}").Book();

        var summary = book.Blocks.OfType<Table>().Single(table => table.Anchor == "summary");
        Assert.Contains("Verdict: NG", book.Text().Split("Design conditions")[0], StringComparison.Ordinal);
        Assert.Equal(["check/l2_extension"], summary.Body.Where(row => row.Style == RowStyle.Marked).Select(row => row.Anchor));
        Assert.Equal(["OK", "NG", "OK"], summary.Rows().Skip(1).Select(row => row[^2..]));
    }

    [Fact]
    public void A_design_that_passes_only_by_rounding_is_NG_and_the_book_says_why()
    {
        // Printed, the joint opens 19.609 mm; unrounded it opens more than 19.61 mm.
        var result = Result("inputs: {pipe: {joint_max_extension: 19.61 mm}}");

        var check = result.Cases[0].Checks.Single(check => check.Id == "l2_extension");
        Assert.Contains(check.Disagreement!.En, result.Book().Text(), StringComparison.Ordinal);
        Assert.Contains("NG†", result.Book().Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void Warnings_and_raised_factors_are_printed_without_the_name_of_any_file()
    {
        var text = Result("inputs: {ground: {base: {n: 60}}}\nsafety_factors: {l2_extension: 1.2}").Book().Text();

        Assert.Contains("is above 50", text, StringComparison.Ordinal);
        Assert.Matches(@"1\.20?\*", text);
        Assert.DoesNotContain("project.yaml", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Several_cases_start_with_an_overview_and_link_only_within_themselves()
    {
        var book = Result("cases: [{id: shallow}, {id: tight, inputs: {pipe: {joint_max_extension: 15 mm}}}]").Book();

        Assert.Equal(["Overall summary", "Case shallow", "Case tight", "Basis"], book.Headings());
        Assert.Equal(["OK", "NG"], book.Blocks.OfType<Table>().First().Rows().Select(row => row[^2..]));
        var second = book.Blocks.SkipWhile(block => block.Anchor != "case2/case").SelectMany(block => block.Targets()).ToList();
        Assert.NotEmpty(second);
        Assert.All(second, target => Assert.StartsWith("case2/", target, StringComparison.Ordinal));
    }

    [Fact]
    public void A_ruleset_that_extends_a_built_in_one_gets_its_chapters_and_all_its_own_steps()
    {
        var catalog = StandardCatalog.Rulesets.With(new SourceText("firm.yaml", """
            id: firm@2026.1
            extends: ductile-iron@1997.1
            inputs:
              firm.limit: {symbol: e_a, unit: mm, default: 3 mm, label: {ja: 社内限度, en: House limit}}
            steps:
              - {id: house_extension, formula: joint.thermal-extension, symbol: e_h, unit: mm, decimals: 2, label: {ja: 社内伸縮量, en: House extension}}
            checks:
              - {id: house, demand: house_extension, allowable: firm.limit, safety_factor: 1, label: {ja: 社内照査, en: House check}}
            """));
        var result = Result(ruleset: "firm@2026", catalog: catalog);

        var book = result.Book();

        EveryBookTests.AssertComplete(result, book);
        Assert.Contains("Level 2 earthquake", book.Headings());
        Assert.Contains("the user's own", book.Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_ruleset_that_drops_what_the_built_in_chapters_speak_of_gets_the_default_book()
    {
        var catalog = StandardCatalog.Rulesets.With(new SourceText("firm.yaml", """
            id: firm@2026.1
            extends: ductile-iron@1997.1
            steps: [{id: l2_joint_angle, remove: true}]
            checks: [{id: l2_angle, remove: true}]
            """));
        var result = Result(ruleset: "firm@2026", catalog: catalog);

        var book = result.Book();

        EveryBookTests.AssertComplete(result, book);
        Assert.Contains("Section properties", book.Headings());
    }

    [Fact]
    public void Books_written_at_once_are_the_same_as_one_written_alone()
    {
        var result = Result(Overridden);
        var fresh = With(("basis", "basis"));

        var books = Enumerable.Range(0, 8).AsParallel().Select(_ => Books.Book.Write(result, BookFormat.Html, null, fresh).Bytes).ToList();

        Assert.All(books, bytes => Assert.Equal(Books.Book.Write(Result(Overridden), BookFormat.Html, null, fresh).Bytes, bytes));
    }
}
