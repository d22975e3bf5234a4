using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Newtonsoft.Json.Linq;
using NJsonSchema.Validation;

namespace Compliance.Engine.Schemas;

/// <summary>A node under validation: what it should be, and where a message about it points.</summary>
internal sealed record Site(Node Node, Shape? Shape, string Path, Place KeyPlace)
{
    public string Child(string key) => Path.Length == 0 ? key : $"{Path}.{key}";
}

/// <summary>Validates a node against its shape's JSON Schema, and turns what that finds into diagnostics with places.</summary>
internal sealed class StructureCheck
{
    private const int MostSuggestions = 200;

    /// <summary>Past this many a file is something else, and listing the rest would only hold up the answer.</summary>
    private const int MostUnknown = 1000;

    private readonly Shape _root;
    private readonly HashSet<string> _mistyped = [];
    private int _unknown;

    private StructureCheck(Shape root) => _root = root;

    /// <summary>Unknown keys, and values of the wrong kind.</summary>
    public List<Diagnostic> Faults { get; } = [];

    /// <summary>One for each required value that is absent, unless a mistyped key already accounts for it.</summary>
    public List<Diagnostic> Missing { get; } = [];

    /// <summary>Whether an unknown key was probably meant for this path.</summary>
    public bool WasMistyped(string path) => _mistyped.Contains(path);

    public static StructureCheck Run(Node node, Shape shape, string path, Place place)
    {
        var check = new StructureCheck(shape);
        check.Translate(shape.Schema.Validate(check.Token(new Site(node, shape, path, place))));
        if (check._unknown > MostUnknown)
            check.Faults.Add(StructureFaults.MoreUnknownKeys(check._unknown - MostUnknown));
        check.Missing.RemoveAll(missing =>
            check._mistyped.Any(meant => missing.Path == meant || missing.Path!.StartsWith(meant + ".", StringComparison.Ordinal)));
        return check;
    }

    // It descends only where the shape does, so what is refused anyway costs nothing.
    private JToken Token(Site site)
    {
        JToken token = site.Node switch
        {
            MapNode map => Object(site, site.Shape?.Kind == ShapeKind.Map ? map.Entries : []),
            ListNode list => Array(site, site.Shape?.Kind == ShapeKind.List ? list.Items : []),
            _ => new JValue(""),
        };
        token.AddAnnotation(site);
        return token;
    }

    private JObject Object(Site site, IReadOnlyList<Entry> entries)
    {
        var token = new JObject();
        foreach (var entry in entries)
        {
            var shape = site.Shape!.Field(entry.Key);
            if (shape is null && site.Shape.Items is null && ++_unknown > MostUnknown)
                continue;
            if ((shape is null ? entry.Value : shape.Fit(entry.Value)) is { } value)
                token.Add(entry.Key, Token(new Site(value, shape, site.Child(entry.Key), entry.KeyPlace.Source is null ? value.Place : entry.KeyPlace)));
        }
        return token;
    }

    private JArray Array(Site site, IReadOnlyList<Node> items)
    {
        var token = new JArray();
        var isTooLong = items.Count > site.Shape?.MostItems;
        for (var i = 0; i < items.Count && i <= site.Shape!.MostItems; i++)
        {
            var item = site.Shape.Items!.Fit(items[i]) ?? new MapNode([], items[i].Place);
            token.Add(isTooLong ? new JValue("") : Token(new Site(item, site.Shape.Items, $"{site.Path}[{i}]", item.Place)));
        }
        return token;
    }

    private void Translate(IEnumerable<ValidationError> errors)
    {
        foreach (var error in errors)
        {
            if (error is ChildSchemaValidationError parent)
            {
                foreach (var children in parent.Errors.Values)
                    Translate(children);
            }
            else if (((error.Token as JProperty)?.Value ?? error.Token)?.Annotation<Site>() is { } site)
                Translate(error, site);
        }
    }

    private void Translate(ValidationError error, Site site)
    {
        if (error.Kind == ValidationErrorKind.PropertyRequired)
        {
            // What is no map at all lacks every key, and is reported once.
            if (site.Node is MapNode)
                AddMissing(site, site.Shape!.Field(error.Property!)!, site.Child(error.Property!));
        }
        else if (error.Kind == ValidationErrorKind.NoAdditionalPropertiesAllowed)
        {
            var owner = error.Token!.Parent!.Annotation<Site>()!;
            var meant = Faults.Count < MostSuggestions ? KeyGuess.For(error.Property!, owner, _root) : null;
            if (meant is not null)
                _mistyped.Add(meant.Path);
            Faults.Add(StructureFaults.UnknownKey(error.Property!, site, owner.Shape!, meant));
        }
        else
            Faults.Add(error.Kind == ValidationErrorKind.TooManyItems ? StructureFaults.TooMany(site) : StructureFaults.WrongKind(site));
    }

    private void AddMissing(Site owner, Shape shape, string path)
    {
        if (shape.Kind != ShapeKind.Map)
        {
            var blank = ((MapNode)owner.Node).Entries.FirstOrDefault(e => $"{path}.".StartsWith($"{owner.Child(e.Key)}.", StringComparison.Ordinal));
            Missing.Add(StructureFaults.Missing(shape, path, blank?.KeyPlace.Source is null ? owner.KeyPlace : blank.KeyPlace));
        }
        foreach (var field in shape.Fields.Where(f => f.IsRequired))
            AddMissing(owner, field, $"{path}.{field.Key}");
    }
}
