using System.Collections.Concurrent;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Solving;

namespace Compliance.Engine.Rulesets;

/// <summary>The rulesets that projects can name. Each is compiled on first use. Safe on any thread.</summary>
public sealed class RulesetCatalog
{
    private readonly IReadOnlyList<IShelf> _shelves;
    private readonly ConcurrentDictionary<string, Lazy<Ruleset>> _compiled = new();

    /// <param name="solvers">Finds a solver by id and version. The engine itself knows none.</param>
    internal RulesetCatalog(Func<string, ISolver?>? solvers = null)
        : this([BuiltInShelf.Instance], solvers ?? (_ => null))
    {
    }

    private RulesetCatalog(IReadOnlyList<IShelf> shelves, Func<string, ISolver?> solvers)
    {
        _shelves = shelves;
        Solvers = solvers;
    }

    /// <summary>Every revision, such as <c>ductile-iron@1997.1</c>, by name and then by age.</summary>
    public IReadOnlyList<string> Ids => [.. Names.Select(name => name.ToString())];

    internal Func<string, ISolver?> Solvers { get; }

    /// <summary>Every formula of the registry by id, as written.</summary>
    internal IEnumerable<Entry> Formulas => _shelves.SelectMany(shelf => shelf.Formulas);

    private IEnumerable<RulesetName> Names =>
        _shelves.SelectMany(shelf => shelf.Rulesets).Distinct().OrderBy(n => n.Method, StringComparer.Ordinal).ThenBy(n => n.Edition).ThenBy(n => n.Revision);

    /// <summary>This catalog with the rulesets, parts and formulas in a firm's folder added.</summary>
    /// <exception cref="InputException">A file cannot be read, or takes a built-in name.</exception>
    public RulesetCatalog WithFolder(string folder) => new([.. _shelves, FirmShelf.Read(folder)], Solvers);

    /// <summary>This catalog with ruleset files added from memory, such as a book's. Where an id is already here, that one wins.</summary>
    internal RulesetCatalog With(params IEnumerable<SourceText> files) => new([.. _shelves, new FirmShelf(files)], Solvers);

    /// <summary>The newest revision that the reference covers.</summary>
    /// <exception cref="InputException">There is none, or it does not compile.</exception>
    internal Ruleset Get(string reference, Place place = default)
    {
        var wanted = RulesetName.Parse(reference.Trim().ToLowerInvariant());
        (IShelf Shelf, RulesetName Name)? newest = null;
        foreach (var shelf in _shelves)
        {
            foreach (var name in shelf.Rulesets)
            {
                if (wanted?.Covers(name) == true
                    && (newest is not { Name: var best } || name.Edition > best.Edition
                    || (name.Edition == best.Edition && name.Revision > best.Revision)))
                    newest = (shelf, name);
            }
        }
        return newest is var (owner, found)
            ? _compiled.GetOrAdd(found.ToString(), _ => new Lazy<Ruleset>(() => Compile(owner, found))).Value
            : throw Unknown(reference, place);
    }

    private Ruleset Compile(IShelf shelf, RulesetName name)
    {
        var bag = new DiagnosticBag();
        var isBuiltIn = shelf is BuiltInShelf;
        var document = new Resolver(isBuiltIn ? [shelf] : _shelves, bag).Resolve(shelf.Ruleset(name));
        return RulesetCompiler.Compile(name, document, isBuiltIn, Solvers, bag);
    }

    private InputException Unknown(string reference, Place place)
    {
        var method = Text.Suggestion.Nearest(reference.Split('@')[0], Names.Select(n => n.Method).Distinct());
        var known = string.Join(", ", Names.Where(n => method is null || n.Method == method));
        return new InputException(
            new($"ルールセット「{reference}」はありません。", $"There is no ruleset '{reference}'."),
            new($"次のいずれかを書いてください: {known}。自社のものは --rulesets でフォルダーを指定します。", $"Write one of: {known}. For your firm's own, give their folder with --rulesets."),
            place);
    }
}
