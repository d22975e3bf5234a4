namespace Compliance.Web.Api;

/// <summary>Every call that the page can make. Page/types.js has the types of their answers.</summary>
internal static class Routes
{
    public static Func<Call, object>? Find(string address) => address switch
    {
        "/api/start" => ProjectCalls.Start,
        "/api/new" => ProjectCalls.New,
        "/api/open" => ProjectCalls.Open,
        "/api/swap" => ProjectCalls.Swap,
        "/api/seal" => ProjectCalls.Seal,
        "/api/save" => ProjectCalls.Save,
        "/api/rulesets" => FormCalls.Rulesets,
        "/api/form" => FormCalls.Form,
        "/api/rows" => PastedRows.Read,
        "/api/borehole" => GroundCalls.Borehole,
        "/api/column" => GroundCalls.Column,
        "/api/check" => CheckCall.Check,
        "/api/trace" => TraceCall.Follow,
        "/api/preview" => BookCalls.Preview,
        "/api/pdf" => BookCalls.Pdf,
        "/api/verify" => BookCalls.Verify,
        "/api/compare" => ComparisonCalls.Compare,
        "/api/compare-pdf" => ComparisonCalls.Pdf,
        _ => null,
    };
}
