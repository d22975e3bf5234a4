using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Web.Api;

/// <summary>An error or a warning, with what the page needs to put it at its field.</summary>
/// <param name="Field">Its path within a case, or within the project: <c>inputs.burial.cover</c>.</param>
/// <param name="At">The keys and indexes of the nearest value that the form holds.</param>
/// <param name="Place">The file and line, for a fault in a file.</param>
internal sealed record Fault(Localized Message, Localized? Cure, Localized? Label, bool IsWarning, bool IsMissing, string? Field, object[]? At, string? Place)
{
    public static Fault Of(Diagnostic diagnostic, PathStep[]? at)
    {
        var place = at is null && diagnostic.Place.Source is not null ? diagnostic.Place.ToString() : null;
        var fault = new Fault(
            diagnostic.Message, diagnostic.Cure, diagnostic.Label, diagnostic.IsWarning, diagnostic.Code == StructureFaults.MissingCode,
            at is null ? null : FieldOf(diagnostic.Path, at), at?.Select(step => step.Key ?? (object)step.Index).ToArray(), place);
        // These few speak of lines, keys and folders, which a form has not.
        return at switch
        {
            not null when fault.IsMissing => fault with { Cure = null },
            [{ Key: "cases" }, _, { Key: "id" }] when diagnostic.Path == NodePath.Write(at) =>
                fault with { Message = new("別のケースと同じ ID です。", "Another case has the same id.") },
            [{ Key: "approvals" }, _, { Key: "seal" }] => fault with
            {
                Message = new("この画像はまだ読み込まれていません。", "The page does not have this image yet."),
                Cure = new("ファイルを選ぶか、ページにドロップしてください。", "Choose its file, or drop it on the page."),
            },
            _ => fault,
        };
    }

    private static string? FieldOf(string? path, PathStep[] at)
    {
        var own = at is [{ Key: "cases" }, _, .. var rest] ? rest : at;
        if (path is null)
            return own.Length == 0 ? null : NodePath.Write(own);
        if (own is [{ Key: "overrides" }, _, ..] && !path.StartsWith("overrides.", StringComparison.Ordinal))
            return NodePath.Write(own);
        var isInput = own is [{ Key: "inputs" }, ..] || (own is [] or [{ Key: "id" }] && ProjectShapes.Root.Field(path.Split('.', '[')[0]) is null);
        return isInput && path != "inputs" ? "inputs." + path : path;
    }
}
