using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>Reads a project's cases, and reports a fault that several of them share only once.</summary>
internal sealed class CaseList
{
    private const int MostFaults = 5000;

    // Counted in each case that has them: past this, reading on would only repeat them.
    private const int MostErrors = 30_000;

    private readonly MapNode _document;
    private readonly DiagnosticBag _bag;
    private readonly Dictionary<Diagnostic, List<string>> _found = [];
    private int _count;
    private int _errors;

    public CaseList(MapNode document, List<CaseSource> sources, DiagnosticBag bag)
    {
        (_document, _bag) = (document, bag);
        if (sources is [] or [{ Index: < 0 }])
            return;
        CheckSize(sources);
        CheckIds(sources);
        if (document["inputs"] is { IsBlank: false } && !sources.Exists(s => s.Inherits))
        {
            bag.Add(new Diagnostic(
                new("どのケースも別のルールセットを指定しているため、この inputs は使われません。", "These inputs are not used, as every case names another ruleset."),
                new("これも照査するには、ruleset のないケースを加えてください。", "To check them too, add a case that names no ruleset."), document["inputs"]!.Place)
            { IsWarning = true });
        }
    }

    public ProjectCase Read(CaseSource source, Arithmetic arithmetic, ProjectOptions options)
    {
        var found = new List<Diagnostic>();
        var read = CaseReader.Read(source, _document, arithmetic, options, found);
        foreach (var diagnostic in found)
        {
            if (!_found.TryGetValue(diagnostic, out var ids))
                _found[diagnostic] = ids = [];
            ids.Add(source.Id);
            _errors += diagnostic.IsWarning ? 0 : 1;
        }
        _count++;
        if (_errors > MostErrors)
            ThrowIfErrors();
        return read;
    }

    public void ThrowIfErrors()
    {
        if (!_bag.HasErrors && _errors == 0)
            return;
        var all = _bag.All.Concat(_found.Select(f => InCases(f.Key, f.Value))).Distinct().OrderBy(d => d.Place.Source != _document.Place.Source)
            .ThenBy(d => d.Place.Source?.Name, StringComparer.Ordinal).ThenBy(d => d.Place.Line).ThenBy(d => d.Place.Column).ToList();
        if (all.Count > MostFaults || _errors > MostErrors)
            all = [.. all.Take(MostFaults), new Diagnostic(new("エラーが多すぎるため、残りは省略します。", "There are too many faults to list the rest."))];
        throw new InputException(all);
    }

    private Diagnostic InCases(Diagnostic diagnostic, List<string> ids)
    {
        if (ids.Count >= _count)
            return diagnostic;
        var named = string.Join(", ", ids.Take(5).Select(id => TerminalText.Excerpt(id))) + (ids.Count > 5 ? ", …" : "");
        return diagnostic with { Message = new($"{diagnostic.Message.Ja}（ケース {named}）", $"{diagnostic.Message.En} (case {named})") };
    }

    private void CheckIds(List<CaseSource> sources)
    {
        var lines = new Dictionary<string, int>();
        foreach (var source in sources)
        {
            if (source.Own.Scalar("id") is { } id && !lines.TryAdd(id.Text, id.Place.Line))
            {
                _bag.Add(new Diagnostic(
                    new(
                        $"ID「{TerminalText.Excerpt(id.Text)}」は {lines[id.Text]} 行目のケースと重複しています。",
                        $"The id '{TerminalText.Excerpt(id.Text)}' is repeated: it is also on line {lines[id.Text]}."),
                    new("ケースごとに別の ID を付けてください。", "Give each case its own id."), id.Place)
                { Path = $"cases[{source.Index}].id" });
            }
        }
    }

    // Each case takes a copy of what it inherits, so a small file could ask for gigabytes.
    private void CheckSize(List<CaseSource> sources)
    {
        long shared = Size(_document["inputs"]) + Size(_document["overrides"]) + Size(_document["safety_factors"]) + Size(_document["provenance"]);
        if (shared * sources.Count(s => s.Inherits) > Limits.NodesOfAllCases)
        {
            throw new InputException(
                new(
                    $"全ケースが引き継ぐ値の合計が、上限の {Limits.NodesOfAllCases:N0} 個を超えています。",
                    $"The cases together inherit more values than the limit of {Limits.NodesOfAllCases:N0}."),
                new("ファイルを分けるか、表にして batch で照査してください。", "Split the file, or put the cases in a table for 'batch'."), _document["cases"]!.Place);
        }

        static int Size(Node? node) => node switch
        {
            MapNode map => 1 + map.Entries.Sum(e => Size(e.Value)),
            ListNode list => 1 + list.Items.Sum(Size),
            ScalarNode scalar => Limits.Weight(scalar.Text),
            _ => 1,
        };
    }
}
