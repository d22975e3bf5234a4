using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Compliance.Web.Tests;

[Collection(typeof(InChromium))]
public sealed class TypingTests(Browser browser, Site site)
{
    private const string Cover = "inputs.burial.cover";

    [Fact]
    public async Task An_error_stands_at_its_field_and_the_old_results_are_marked()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit[Cover].FillAsync("1,2 m");

        await visit.SeeVerdictAsync("refused");
        await Expect(visit[Cover]).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(visit[Cover]).ToHaveAccessibleDescriptionAsync(new Regex("decimal comma"));
        await Expect(visit["verdict"]).ToContainTextAsync("for earlier input");
        await Expect(visit["checks"].Locator(".computed")).ToHaveCSSAsync("opacity", "0.4");

        await visit[Cover].FillAsync("1.2 m");
        await visit.SeeVerdictAsync("ok");
        await Expect(visit["form"].Locator("[aria-invalid], .faults p")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_bare_number_takes_the_unit_that_stands_beside_it()
    {
        var project = Designs.K150.Changed("n: 2,", "n: 2, fines: 0.35,").Changed("n: 5,", "n: 5, fines: 12 %,");
        await using var visit = await Visit.OpenAsync(browser, site, project);

        await Expect(visit[Cover + ":unit"]).ToHaveTextAsync("cm");
        await visit[Cover].FillAsync("130");
        await Expect(visit["inputs.ground.layers[0].fines:unit"]).ToHaveTextAsync("(ratio)");
        await visit["inputs.ground.layers[0].fines"].FillAsync("0.4");
        await visit["inputs.ground.layers[1].fines"].FillAsync("13");
        await visit["inputs.pipe.length"].FillAsync("4000 mm");
        await visit["inputs.pipe.length"].BlurAsync();
        await Expect(visit["inputs.pipe.length:unit"]).ToHaveTextAsync("mm");

        Assert.Equal(project.Changed("120 cm", "130 cm").Changed("0.35", "0.4").Changed("12 %", "13 %").Changed("length: 5 m", "length: 4000 mm"),
            await visit.SaveAsync());
    }

    [Fact]
    public async Task An_ime_is_left_alone_until_it_has_converted()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);
        var ime = await visit.Page.Context.NewCDPSessionAsync(visit.Page);
        var checks = new List<string>();
        visit.Page.Request += (_, request) => checks.AddRange(request.Url.EndsWith("api/check", StringComparison.Ordinal) ? [request.PostData!] : []);
        const string Cell = "inputs.ground.layers[0].thickness";
        await visit[Cell].SelectTextAsync();

        await ime.SendAsync("Input.imeSetComposition", new() { ["text"] = "１。１め", ["selectionStart"] = 4, ["selectionEnd"] = 4 });
        await visit.SeeVerdictAsync("waiting");
        await visit[Cell].DispatchEventAsync("keydown", new { key = "ArrowDown", isComposing = true });
        await visit.Page.EvaluateAsync("new Promise(later => setTimeout(later, 100))");
        await ime.SendAsync("Input.insertText", new() { ["text"] = "１．１ｍ" });

        await visit.SeeVerdictAsync("ok");
        await Expect(visit[Cell]).ToHaveValueAsync("１．１ｍ");
        await Expect(visit[Cell]).ToBeFocusedAsync();
        Assert.Contains("１．１ｍ", Assert.Single(checks), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_newer_edit_drops_the_request_of_an_older_one()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);
        var (held, dropped) = (new TaskCompletionSource<IRequest>(), new TaskCompletionSource<IRequest>());
        // Chromium may also count a request as failed whose answer the page had already read.
        visit.Page.RequestFailed += (_, request) => _ = request.ExistingResponse is null && dropped.TrySetResult(request);
        await visit.Page.RouteAsync("**/api/check", route => held.TrySetResult(route.Request) ? Task.CompletedTask : route.ContinueAsync());

        await visit["inputs.pipe.joint_max_extension"].FillAsync("30");
        var older = await held.Task;
        await Expect(visit["verdict"]).ToContainTextAsync("Calculating");
        await visit["inputs.pipe.joint_max_extension"].FillAsync("19");

        await visit.SeeVerdictAsync("ng");
        Assert.Same(older, await dropped.Task.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task A_reload_and_a_change_of_language_lose_no_typing_even_if_it_is_wrong()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit[Cover].FillAsync("about a metre");
        await visit.Page.ReloadAsync();
        await visit["switch-language"].ClickAsync();

        await Expect(visit.Page.GetByLabel("管の土被り")).ToHaveValueAsync("about a metre");
        await Expect(visit[Cover + ":fault"]).ToContainTextAsync("数値として読めません");
        Assert.Equal(Designs.K150.Changed("120 cm", "about a metre"), await visit.SaveAsync());
    }

    [Fact]
    public async Task A_case_states_only_what_differs()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit["case:add"].ClickAsync();
        await Expect(visit["inputs.pipe.joint_max_extension"]).ToHaveAttributeAsync("placeholder", "25");
        await visit["inputs.pipe.joint_max_extension"].FillAsync("19");

        await Expect(visit["case:1"]).ToHaveTextAsync("2NG");
        await Expect(visit["case:0"]).ToHaveTextAsync("1OK");
        Assert.Equal(Designs.K150 + "cases:\n  - id: 1\n  - id: 2\n    inputs:\n      pipe:\n        joint_max_extension: 19 mm\n", await visit.SaveAsync());
    }

    [Fact]
    public async Task An_override_needs_its_reason_and_is_marked()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit["overrides:step"].SelectOptionAsync("thermal_extension");
        await visit["overrides:add"].ClickAsync();
        await visit["overrides.thermal_extension.value"].FillAsync("2");
        await Expect(visit["overrides.thermal_extension.reason:fault"]).ToContainTextAsync("required");
        await visit["overrides.thermal_extension.reason"].FillAsync("Measured");

        await Expect(visit["check:main:l2_extension"]).ToContainTextAsync("20.609 / 25 mm");
        await Expect(visit["checks"]).ToContainTextAsync("Overridden: Joint extension from temperature change");
    }

    [Fact]
    public async Task A_key_that_the_form_lacks_can_be_removed_and_that_undone()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150.Changed("  burial:\n", "  burial:\n    colour: red\n"), verdict: "refused");

        await visit["checks"].GetByRole(AriaRole.Button, new() { Name = "Remove", Exact = true }).ClickAsync();
        await visit.SeeVerdictAsync("ok");
        await visit.Page.GetByRole(AriaRole.Button, new() { Name = "Undo" }).ClickAsync();

        await visit.SeeVerdictAsync("refused");
    }
}
