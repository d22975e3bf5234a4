using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;
using Compliance.Networks.Columns;
using Compliance.Networks.Geography;
using Compliance.Networks.Tables;
using NetTopologySuite.Geometries;
using Dimension = NetTopologySuite.Geometries.Dimension;

namespace Compliance.Networks.Joins;

/// <summary>A layer or table of which one field gives an input.</summary>
internal sealed class ValueLayer : IDisposable
{
    private readonly JoinSettings _settings;
    private readonly DiagnosticBag _bag;
    private readonly Table _table;
    private readonly InputColumn _column;
    private readonly int _nameColumn;

    public ValueLayer(JoinSettings settings, InputTarget target, ProjectFolder folder, DiagnosticBag bag)
    {
        (_settings, _bag) = (settings, bag);
        var options = new TableOptions(
            heading => Is(heading, settings.Field) || Is(heading, settings.Key) || Positions.PartOf(heading) != PositionPart.None,
            settings.Sheet,
            settings.Crs)
        {
            TakesUnit = (heading, unit) => Is(heading, settings.Field) && unit.Length is > 0 and < 40 && unit is not ("1" or "-")
                && UnitReader.Read(unit, target.Input.Unit).Unit is not null,
            // The layer's own path is already the real one.
            Admit = file => (folder with { Folder = Path.GetDirectoryName(file) }).Resolve(Path.GetFileName(file), settings.PlaceOf("file")),
        };
        _table = Table.Open(folder.Resolve(settings.FileName, settings.PlaceOf("file")), options);
        try
        {
            _column = ColumnFor(target);
            _nameColumn = _table.Headings.ToList().FindIndex(heading => Spelling.Key(heading) is "id" or "name" or "名称" or "名前");
        }
        catch (InputException)
        {
            Dispose();
            throw;
        }
    }

    public Unit Unit => _column.Options.ColumnUnit ?? _column.Target.Input.Unit;

    public List<LayerRecord> Features(Dimension dimension)
    {
        var (positions, records, unplaced) = (Positions.Of(_table, _table.Headings), new List<LayerRecord>(), new List<Localized>());
        for (var block = new RowBlock(); _table.ReadRow(block); block.Clear())
        {
            var (row, name) = (block[0].Number, _table.NameOfRow(block[0].Number));
            var (geometry, fault) = positions.Read(block[0]);
            if (fault == Positions.Missing)
                unplaced.Add(name);
            else if (geometry is null)
                throw Refusal(row, fault!);
            else if (geometry.Dimension != dimension || geometry.OgcGeometryType == OgcGeometryType.GeometryCollection)
            {
                throw Refusal(row, dimension == Dimension.Point
                    ? new($"nearest と idw には点が必要ですが、{geometry.GeometryType} です。", $"nearest and idw need points, but this is a {geometry.GeometryType}.")
                    : new($"contains にはポリゴンが必要ですが、{geometry.GeometryType} です。", $"contains needs polygons, but this is a {geometry.GeometryType}."));
            }
            else
            {
                var record = RecordOf(block[0], NameOf(block[0]));
                records.AddRange(
                    (geometry is MultiPoint points ? points.Geometries : [geometry]).Where(part => !part.IsEmpty)
                        .Select(part => record with { Geometry = part }));
            }
        }
        if (unplaced is [var first, ..])
            _bag.Add(
                new Diagnostic(
                    new(
                        $"位置が読めない {unplaced.Count} 件を除きました (最初は{first.Ja})。",
                        $"Left out for want of a position: {unplaced.Count}, the first being {first.En}."),
                    null,
                    _table.Place)
                { IsWarning = true });
        return records.Count > 0 ? records : throw Empty();
    }

    public Dictionary<MeshCell, LayerRecord> Cells()
    {
        var key = _settings.Key is null
            ? _table.Headings.ToList().FindIndex(heading => Positions.PartOf(heading) == PositionPart.Mesh || Spelling.Key(heading) is "code" or "keycode")
            : IndexOf("key", _settings.Key);
        if (key < 0)
            throw new InputException(
                new("メッシュコードの列が見つかりません。", "No column of mesh codes was found."),
                new("列の名前を key: に書いてください。", "Name it with key:."),
                _settings.Node.Place);
        var (cells, digits) = (new Dictionary<MeshCell, LayerRecord>(), 0);
        for (var block = new RowBlock(); _table.ReadRow(block); block.Clear())
        {
            var code = TerminalText.Excerpt(block[0][key]);
            var cell = MeshCell.Parse(code)
                ?? throw Refusal(block[0].Number, new($"「{code}」は地域メッシュコードではありません。", $"'{code}' is not a regional mesh code."));
            if (cell.Digits != (digits = cells.Count == 0 ? cell.Digits : digits))
                throw Refusal(
                    block[0].Number,
                    new($"メッシュ {code} の桁数が、先頭の行の {digits} 桁と違います。", $"The mesh {code} is of another level than the first, which has {digits} digits."));
            var record = RecordOf(block[0], Localized.Same(cell.Code));
            if (!cells.TryAdd(cell, record) && cells[cell].Text != record.Text)
                throw Refusal(block[0].Number, new($"メッシュ {code} に別の値が既にあります。", $"The mesh {code} already has another value."));
        }
        return cells.Count > 0 ? cells : throw Empty();
    }

    public void Dispose()
    {
        _table.Notes.ForEach(_bag.Add);
        _table.Dispose();
    }

    private static bool Is(string heading, string? name) =>
        name is not null && (Spelling.Key(heading) == Spelling.Key(name) || Spelling.Key(Heading.Split(heading).Name) == Spelling.Key(name));

    private int IndexOf(string setting, string name)
    {
        var headings = _table.Headings.ToList();
        var alike = Enumerable.Range(0, headings.Count).Where(index => headings.Contains(name) ? headings[index] == name : Is(headings[index], name))
            .ToList();
        var listed = TerminalText.Excerpt(string.Join(", ", headings));
        return alike is [var only] ? only : throw new InputException(
            alike.Count == 0 ? new($"{_settings.FileName} に「{name}」がありません。", $"{_settings.FileName} has no field '{name}'.")
                : new($"{_settings.FileName} に「{name}」が複数あります。", $"{_settings.FileName} has more than one field '{name}'."),
            new($"属性: {listed}", $"Its fields are: {listed}"),
            _settings.PlaceOf(setting));
    }

    private InputColumn ColumnFor(InputTarget target)
    {
        var (index, faults) = (IndexOf("field", _settings.Field!), new DiagnosticBag());
        var headed = Heading.Split(_table.Headings[index]).Unit is { } text && UnitReader.Read(text, target.Input.Unit).Unit is { } unit
            ? (Text: text, unit.Factor)
            : default;
        var column = InputColumn.Create(index, target, _settings.Unit ?? headed.Text, _table.HasDecimalComma, _settings.PlaceOf("unit"), faults);
        if (headed.Text is not null && column?.Options.ColumnUnit is { } given && given.Factor != headed.Factor)
            faults.Error(
                _settings.PlaceOf("unit"),
                new($"{_settings.FileName} の見出しでは単位が {headed.Text} です。", $"The heading in {_settings.FileName} gives the unit as {headed.Text}."));
        faults.ThrowIfErrors();
        _table.Notes.AddRange(faults.All);
        return column!;
    }

    private Localized NameOf(RowBlock.Row row)
    {
        var (number, name) = (_table.NameOfRow(row.Number), TerminalText.Excerpt(row[_nameColumn].Trim()));
        return name.Length == 0 ? number : new($"{number.Ja}「{name}」", $"{number.En} '{name}'");
    }

    private LayerRecord RecordOf(RowBlock.Row row, Localized name)
    {
        var cell = row[_column.Index];
        var reading = _column.Read(cell);
        var fault = _table.FaultOf(row)
            ?? (cell.IsWhiteSpace() ? new($"{_settings.Field} が空です。", $"{_settings.Field} is empty.") : reading.Error?.Message);
        if (fault is not null)
            return new LayerRecord(
                name,
                null,
                null,
                "",
                new($"{_settings.FileName} {name.Ja}: {fault.Ja}", $"{_settings.FileName} {name.En}: {fault.En}"));
        var text = _column.ForProject(cell);
        return new LayerRecord(name, null, new ScalarNode(text), text) { Si = reading.Value };
    }

    private InputException Refusal(long row, Localized fault) =>
        new(new($"{_table.NameOfRow(row).Ja}: {fault.Ja}", $"{_table.NameOfRow(row).En}: {fault.En}"), null, _table.Place);

    private InputException Empty() => new(new("使える地物がありません。", "The layer has no features that can be used."), null, _table.Place);
}
