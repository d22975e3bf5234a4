using System.Text.Json;
using Compliance.Engine.Text;

namespace Compliance.Web.Api;

/// <summary>Makes the calls of a first form while the browser is still starting, so that their code is loaded when the user picks one.</summary>
internal static class Rehearsal
{
    private const string Ruleset = "ductile-iron";

    public static void Run(ServerOptions options)
    {
        var language = options.Language ?? Language.Japanese;
        JsonElement Ask(Func<Call, object> handler, object body) =>
            JsonElement.Parse(Json.Write(handler(new Call(JsonElement.Parse(Json.Write(body, language)), options, CancellationToken.None)), language));

        Ask(FormCalls.Rulesets, new { });
        Ask(FormCalls.Form, new { Ruleset });
        Ask(CheckCall.Check, Ask(ProjectCalls.New, new { Ruleset }));
    }
}
