using System.Text.Json;
using Compliance.Books.Tests.Pdf;
using Compliance.Solvers;
using Compliance.Web.Api;

namespace Compliance.Web.Tests;

public sealed class CallTests(Site site) : IClassFixture<Site>
{
    [Theory]
    [InlineData("cover: 120 cm", "cover: 1 kN", "inputs.burial.cover", """["inputs","burial","cover"]""")]
    [InlineData("n: 25,", "n: -1,", "inputs.ground.layers[2].n", """["inputs","ground","layers",2,"n"]""")]
    [InlineData("    cover: 120 cm\n", "", "inputs.burial.cover", """["inputs","burial"]""")]
    [InlineData("number: 007", "date: soon", "project.date", """["project","date"]""")]
    [InlineData("format: 1", "format: 1\nsafety_factors: {l2_stress: 0.5}", "safety_factors.l2_stress", """["safety_factors","l2_stress"]""")]
    [InlineData("format: 1", "format: 1\noverrides: {area: {value: 1 cm2}}", "overrides.area.reason", """["overrides","area"]""")]
    [InlineData("format: 1", "format: 1\ncases: [{id: a}, {id: b, inputs: {burial: {cover: deep}}}]", "inputs.burial.cover", """["cases",1,"inputs","burial","cover"]""")]
    [InlineData("format: 1", "format: 1\ncases: [{id: a}, {id: a}]", "cases[1].id", """["cases",1,"id"]""")]
    public async Task A_fault_names_its_field_and_its_case(string old, string now, string field, string at)
    {
        var opened = await site.AnswerAsync("open", new { file = Site.File("p.yaml", Designs.K150.Changed(old, now)) });

        var fault = (await site.CallAsync("check", opened)).GetProperty("faults").EnumerateArray().Single();

        Assert.Equal((field, at), (fault.GetProperty("field").GetString(), fault.GetProperty("at").GetRawText()));
        Assert.DoesNotContain("行目", fault.GetProperty("message").GetString(), StringComparison.Ordinal);
    }

    // The command runs it unwatched, so a fault would only show as a slow first form.
    [Fact]
    public void The_rehearsal_of_a_first_form_runs_through() => Assert.Null(Record.Exception(() => Rehearsal.Run(new ServerOptions(StandardCatalog.Rulesets))));

    [Fact]
    public async Task A_rulesets_cure_names_inputs_as_the_form_does()
    {
        var opened = await site.AnswerAsync("open", new { file = Site.File("p.yaml", Designs.K150.Changed("n: 25, ", "")) });

        var fault = (await site.CallAsync("check", opened)).GetProperty("faults").EnumerateArray().Single();

        Assert.Equal("inputs.ground.layers[2]", fault.GetProperty("field").GetString());
        Assert.Contains("「堆積時代」、「土質名」、「N値」", fault.GetProperty("cure").GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2.5\t沖積世\r\n3 ft\t\r\n", """[{"thickness":"2.5 m","age":"沖積世"},{"thickness":"3 ft","age":""}]""")]
    [InlineData("柱状図 No.1\n\nN値\t層厚（cm）\t備考\n１２\t250\t\"a\tb\"\n\n", """[{"n":"12","thickness":"250 cm"}]""")]
    [InlineData("Thickness\tfines\nmm\t%\n1,200\t35\n", """[{"thickness":"1,200 mm","fines":"35 %"}]""")]
    [InlineData("thickness [kN]\tfines [-]\n2\t0.35\n", """[{"thickness":"2 kN","fines":"0.35"}]""")]
    [InlineData("name\tthickness\n007\t1\n", """[{"name":"007","thickness":"1 m"}]""")]
    [InlineData("地層名\t層厚(m)\t土質\nAs\t5\t砂\n合計\t5\t\n", """[{"name":"As","thickness":"5 m","soil":"砂"}]""")]
    public async Task Pasted_cells_take_their_columns_unit(string text, string rows)
    {
        var pasted = await site.AnswerAsync("rows", Paste(text));

        Assert.True(JsonElement.DeepEquals(JsonElement.Parse(rows), pasted.GetProperty("rows")), pasted.ToString());
        Assert.Equal(text.Contains("備考", StringComparison.Ordinal) ? ["備考"] : [],
            pasted.GetProperty("skipped").EnumerateArray().Select(heading => heading.GetString()));
    }

    [Theory]
    [InlineData("1\talluvial\tsand\n", "past the table's last column")]
    [InlineData("層厚\tthickness\n1\t2\n", "two columns of 'Thickness'")]
    public async Task Pasted_cells_that_would_be_lost_are_refused(string text, string message) =>
        Assert.Contains(message, await RefusalAsync("rows", Paste(text)), StringComparison.Ordinal);

    [Fact]
    public async Task A_book_opens_with_its_seals_and_gives_the_same_book_again()
    {
        using var scratch = new Scratch();
        scratch.Write("seals/check.png", Pngs.Red());
        var book = Designs.Book(Designs.Sealed, scratch);

        var again = await site.AnswerAsync("pdf", await site.AnswerAsync("open", new { file = Site.File("k150.pdf", book) }));

        Assert.Equal(book, again.GetProperty("file").GetProperty("bytes").GetBytesFromBase64());
    }

    [Fact]
    public async Task A_slow_solver_reports_its_progress_and_stops_when_its_request_is_dropped()
    {
        var draft = await site.AnswerAsync("new", new { ruleset = "tunnel-spring@1991" });
        var options = new ServerOptions(StandardCatalog.Rulesets);
        // A width of its own, so that no earlier solution is at hand.
        var request = JsonElement.Parse(draft.GetRawText().Changed("2.5 m", "2.519 m"));

        Assert.ThrowsAny<OperationCanceledException>(() => CheckCall.Check(new Call(request, options, new CancellationToken(canceled: true))));
        var call = new Call(request, options, CancellationToken.None);
        CheckCall.Check(call);
        Assert.InRange(call.Progress, 0.5, 1);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("open")]
    [InlineData("form")]
    [InlineData("pdf")]
    public async Task A_request_without_its_parts_is_told_so(string name) =>
        Assert.Contains("no proper", await RefusalAsync(name, new { language = "en", file = 1 }), StringComparison.Ordinal);

    private async Task<string?> RefusalAsync(string name, object request) =>
        (await site.CallAsync(name, request)).GetProperty("faults")[0].GetProperty("message").GetString();

    private static object Paste(string text) =>
        new { language = "en", ruleset = "liquefaction@2017", list = "ground.layers", text, columns = new[] { "thickness", "age" } };
}
