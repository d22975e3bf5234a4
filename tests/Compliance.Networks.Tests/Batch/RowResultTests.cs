using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Projects.Starting;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Solvers;
using CsCheck;

namespace Compliance.Networks.Tests.Batch;

public class RowResultTests : BatchBench
{
    [Theory]
    [InlineData("printed")]
    [InlineData("exact")]
    public void A_row_has_exactly_the_result_of_check(string arithmetic)
    {
        static Gen<string> Number(int from, int to, double step) =>
            Gen.Int[from, to].Select(n => Math.Round(n * step, 6).ToString(CultureInfo.InvariantCulture));
        (string Path, string Unit, Gen<string> Values)[] columns =
        [
            ("burial.cover", "cm", Number(-10, 700, 1)),
            ("pipe.outer_diameter", "mm", Number(80, 9000, 0.1)),
            ("pipe.design_thickness", "mm", Number(30, 120, 0.1)),
            ("pipe.joint_max_extension", "m", Number(10, 80, 0.001)),
            ("loads.pressure", "kgf/cm2", Number(0, 150, 0.1)),
            ("ground.layers[4].n", "", Number(0, 50, 1)),
            ("ground.layers[1].soil", "", Gen.Bool.Select(isSand => isSand ? "砂質土" : "clay")),
            ("seismic.level1_velocity", "cm/s", Number(20, 100, 1)),
        ];
        var project = Pipe + $"arithmetic: {arithmetic}\nsafety_factors: {{l2_stress: 1.2}}\n";
        var anyRow = columns.Aggregate(
            Gen.Const(Array.Empty<string>),
            (row, column) => Gen.Select(row, column.Values, Gen.Int[0, 3], (cells, cell, gap) => (string[])[.. cells, gap == 0 ? "" : cell]));
        Seeded.Sample(anyRow.Array[200], 1, table =>
        {
            var header = "id," + string.Join(',', columns.Select(column => column.Unit.Length > 0 ? $"{column.Path} [{column.Unit}]" : column.Path));
            var rows = Run(project, string.Join('\n', table.Select((cells, id) => $"{id},{string.Join(',', cells)}").Prepend(header)));
            Assert.Equal(
                table.Select(
                    cells =>
                        Expected(project, columns.Zip(cells).Where(c => c.Second.Length > 0).Select(c => $"{c.First.Path}={c.Second} {c.First.Unit}"))),
                rows.Select(Outcome));
            Assert.All(new[] { Summary.Ok, Summary.Ng, Summary.Errors }, count => Assert.True(count > 0));
        });
    }

    [Fact]
    public void The_book_s_own_design_has_the_book_s_stress_ratio_and_the_contract_s_columns()
    {
        var row = Assert.Single(Run(Pipe, "id,burial.cover [m],路線\n001,1.2,本町\n"));
        Assert.Equal(["id", "burial.cover [m]", "路線", "verdict", "governing"], row.Keys.Take(5));
        Assert.Equal("message", row.Keys.Last());
        Assert.Equal(("001", "ok", "l2_extension", ""), (row["id"], row["verdict"], row["governing"], row["message"]));
        Assert.Equal(0.114, double.Parse(row["ratio:l2_stress"], CultureInfo.InvariantCulture), 0.001);
        Assert.Equal(["路線"], Unused);
    }

    [Fact]
    public void Rows_keep_their_order_and_a_bad_one_stops_nothing()
    {
        var rows = Run(
            Pipe,
            "id,pipe.joint_max_extension [mm]\n" + string.Concat(
                Enumerable.Range(0, 9000).Select(id => $"{id},{(id % 9 == 0 ? "x" : id % 9 == 1 ? $"{10 - id / 9000.0}" : "50")}\n")));
        Assert.Equal(
            Enumerable.Range(0, 9000).Select(id => ($"{id}", id % 9 == 0 ? "error" : id % 9 == 1 ? "ng" : "ok")),
            rows.Select(row => (row["id"], row["verdict"])));
        Assert.Equal((7000, 1000, 1000), (Summary.Ok, Summary.Ng, Summary.Errors));
        Assert.Equal(["8992", "8983", "8974", "8965", "8956"], Summary.Worst.Select(row => row.Name));
        Assert.Equal([2, 11, 20, 29, 38], Summary.FirstErrors.Select(row => row.Number));
    }

    [Theory]
    [InlineData("burial.cover", "1.2", "error", "1.2 m")]
    [InlineData("burial.cover [m]", "1.2 kN", "error", "burial.cover")]
    [InlineData("burial.cover [m]", "\"1,2\"", "error", "comma")]
    [InlineData("burial.cover [mm]", "1,200", "error", "more cells than the header")]
    [InlineData("burial.cover [m]", "-1", "error", "burial.cover")]
    [InlineData("burial.cover [m]", "NaN", "error", "burial.cover")]
    [InlineData("pipe.design_thickness [mm]", "90", "error", "pipe.design_thickness")]
    [InlineData("ground.layers[5].n", "3", "error", "ground.layers[5].thickness")]
    [InlineData("loads.pressure", "7.5 kg/cm2", "ok", "warning: ")]
    public void A_row_says_what_is_wrong_with_it(string heading, string cell, string verdict, string message)
    {
        var rows = Run(Pipe, $"id,{heading}\na,{cell}\nb,\n");
        Assert.Equal((verdict, "ok", ""), (rows[0]["verdict"], rows[1]["verdict"], rows[1]["message"]));
        Assert.Contains(message, rows[0]["message"]);
        Assert.Equal(verdict == "error", rows[0]["ratio:l2_stress"].Length == 0);
    }

    [Fact]
    public void A_total_is_left_out_with_a_warning()
    {
        Assert.Equal(["a", "※b"], Run(Pipe, "id,burial.cover [m]\na,1\n※b,2\n合計,3\n").Select(row => row["id"]));
        Assert.Equal(
            (4, "The row '合計' was left out as a total or a footnote."),
            Summary.Warnings.Select(warning => (warning.Place.Line, warning.Message.En)).Single());
    }

    [Fact]
    public void An_input_may_be_left_to_the_rows_but_not_to_nobody()
    {
        var project = Pipe.Replace("cover: 1.2 m, ", "", StringComparison.Ordinal);
        Assert.Equal(["ok", "error", "ok"], Run(project, "id,burial.cover [m]\na,1.2\nb,\nc,1.2\n").Select(row => row["verdict"]));
        Assert.Contains("burial.cover", Refusal(project, "id,loads.pressure\na,1 MPa\n"));
    }

    [Fact]
    public void A_row_is_checked_in_every_case_and_the_worst_governs()
    {
        var project = Pipe + "cases: [{id: dry}, {id: sunk, inputs: {burial: {settlement: 1 m, cover: 3 m}}}]\n";
        var row = Assert.Single(Run(project, "burial.cover [m]\n2\n"));
        var expected = Check(project, "burial.cover=2 m").Cases[1].Checks.Single(check => check.Id == "l2_extension").Ratio;
        Assert.Equal(
            ("sunk", "ng", ResultJson.Tidy(expected)),
            (row["case"], row["verdict"], double.Parse(row["ratio:l2_extension"], CultureInfo.InvariantCulture)));
    }

    public static TheoryData<string> Rulesets => [.. StandardCatalog.Rulesets.Ids];

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void Any_ruleset_can_take_all_its_inputs_from_a_row(string id)
    {
        var starter = new StarterFile(StandardCatalog.Rulesets.Get(id), Language.English).Write();
        var given = Check(starter).Project.Cases[0].Given.Where(input => input.Value.Origin == Origin.File).ToList();
        var cells = given.Select(input => $"\"{input.Value.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
        var table = $"{string.Join(',', given.Select(input => input.Key))}\n{string.Join(',', cells)}\n";
        Assert.Equal(Expected(starter, []), Outcome(Assert.Single(Run($"format: 1\nruleset: {id}\nproject: {{title: Empty}}\n", table))));
    }

    [Fact]
    public void A_row_can_bring_in_a_check_that_its_neighbours_lack()
    {
        var project = """
            format: 1
            ruleset: pile-subsidence@1998
            project: {title: Piles}
            inputs:
              pile: {width: 1 m, bending_stiffness: 1e6 kN*m2}
              subgrade_reaction: 1 kgf/cm3
              subsidence: 0.5 m
              acceleration: 200 gal
              design_acceleration: 196 gal
              design_margin: 2
            """;
        var rows = Run(project, "id,pile.mass [t],pile.allowable_moment [kN*m]\na,100,1\nb,,\nc,100,\nd,100,1e5\n");
        Assert.Equal([("ng", true), ("ok", false), ("error", false), ("ok", true)], rows.Select(row => (row["verdict"], row["ratio:moment"].Length > 0)));
    }

    private static string Outcome(Dictionary<string, string> row) => row["verdict"] == "error" ? "error"
        : $"{row["verdict"]} {row["governing"]} " + string.Join(
            ' ',
            row.Where(cell => cell.Key.StartsWith("ratio:", StringComparison.Ordinal) && cell.Value.Length > 0)
                .Select(cell => $"{cell.Key}={cell.Value}"));

    private static string Expected(string project, IEnumerable<string> sets)
    {
        try
        {
            var result = Check(project, sets).Cases[0];
            return $"{ResultJson.Verdict(result.IsOk)} {result.Checks.MaxBy(check => check.Ratio)!.Id} "
                + string.Join(' ', result.Checks.Select(check => FormattableString.Invariant($"ratio:{check.Id}={ResultJson.Tidy(check.Ratio)}")));
        }
        catch (InputException)
        {
            return "error";
        }
    }
}
