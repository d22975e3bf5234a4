using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Quantities;

namespace Compliance.Engine.Projects;

/// <summary>Reads what goes on a book's cover: the project's data and its seal boxes.</summary>
internal sealed class CoverReader(ProjectOptions options, ProjectFolder folder, DiagnosticBag bag)
{
    private readonly Dictionary<string, SealImage> _seals = [];

    public ProjectInfo Info(Node? node) => node is not MapNode map ? new ProjectInfo("") : new ProjectInfo(
        map.Scalar("title")?.Text ?? "", map.Scalar("number")?.Text, map.Scalar("client")?.Text, map.Scalar("company")?.Text, map.Scalar("revision")?.Text,
        Date(map.Scalar("date"), "project.date"));

    public List<Approval> Approvals(Node? node)
    {
        var items = node is ListNode { Items.Count: <= Limits.Approvals } list ? list.Items : [];
        var approvals = new List<Approval>();
        for (var i = 0; i < items.Count; i++)
        {
            if (items[i] is MapNode map)
                approvals.Add(new Approval(
                    map.Scalar("role")?.Text ?? "", map.Scalar("name")?.Text,
                    Date(map.Scalar("date"), $"approvals[{i}].date"), Seal(map.Scalar("seal"), $"approvals[{i}].seal")));
        }
        return approvals;
    }

    private DateOnly? Date(ScalarNode? node, string path)
    {
        if (node is null)
            return null;
        var reading = DateReader.Read(node.Text);
        if (reading.Error is not null)
            bag.Add(reading.Error with { Path = path, Label = new("日付", "Date"), Place = node.Place });
        return reading.Value;
    }

    private SealImage? Seal(ScalarNode? node, string path)
    {
        if (node is null || _seals.ContainsKey(node.Text))
            return node is null ? null : _seals[node.Text];
        try
        {
            var bytes = options.Seals?.GetValueOrDefault(node.Text) ?? ReadFile(folder.Resolve(node.Text));
            SealFile.Check(bytes);
            return _seals[node.Text] = new SealImage(node.Text, bytes);
        }
        catch (InputException fault)
        {
            bag.Add(fault.Diagnostics[0] with { Path = path, Label = new("印影の画像", "Seal image"), Place = node.Place });
            return null;
        }
    }

    // A pipe or a device has no length, and opening one could wait for ever.
    private static byte[] ReadFile(string path) =>
        File.Exists(path) && new FileInfo(path).Length == 0 ? [] : TextFile.ReadBytes(path, Limits.SealMegabytes);
}
