using System.Globalization;
using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Text;
using Compliance.Networks.Geography;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;

namespace Compliance.Networks.Tables;

/// <summary>A shapefile, with the .dbf, .cpg and .prj beside it.</summary>
internal sealed class ShapefileTable : Table
{
    private readonly FileStream _shapes;
    private readonly FileStream _attributes;
    private readonly ShapefileReader _reader;
    private long _number;

    public ShapefileTable(string path, TableOptions options)
        : base(path)
    {
        _shapes = TextFile.Open(path);
        try
        {
            _attributes = TextFile.Open(Beside(".dbf", options) ?? throw new InputException(
                new("属性のファイル (.dbf) がありません。", "Its attribute file (.dbf) is missing."),
                new("同じ名前の .dbf を .shp と同じフォルダに置いてください。", "Put the .dbf of the same name in the folder of the .shp."),
                Place));
            var settings = new ShapefileReaderOptions
            {
                Encoding = EncodingOf(Beside(".cpg", options)),
                Factory = GeometryFactory.Default,
                GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes,
            };
            var count = ShapeRecords.Count(_shapes);
            _reader = count < 0
                ? throw Damaged(new("図形のレコードが壊れているか、途中で切れています。", "A shape is damaged or cut short."))
                : Shapefile.OpenRead(_shapes, _attributes, settings);
            if (count != _reader.RecordCount)
                throw Damaged(new($"図形が {count} 件、属性が {_reader.RecordCount} 件あります。", $"It has {count} shapes, but attributes for {_reader.RecordCount}."));
            Headings = [.. _reader.Fields.Select(field => field.Name)];
            Crs = SystemBeside(options)
                ?? (CoordinateSystem.CouldBeDegrees(_reader.BoundingBox) ? CoordinateSystem.World : CoordinateSystem.Unsupported("no .prj"));
        }
        catch (Exception e)
        {
            Dispose();
            throw e as InputException ?? Damaged(Localized.Same(e.Message));
        }
    }

    public override double Progress => (double)_number / Math.Max(_reader.RecordCount, 1);

    public override bool ReadRow(RowBlock block)
    {
        try
        {
            for (var isDeleted = true; isDeleted; _number++)
            {
                if (!_reader.Read(out isDeleted))
                    return _number >= _reader.RecordCount ? false : throw new EndOfStreamException();
            }
        }
        catch (Exception e)
        {
            throw Damaged(new($"{NameOfRow(_number + 1).Ja}: {e.Message}", $"At {NameOfRow(_number + 1).En}: {e.Message}"));
        }
        foreach (var field in _reader.Fields)
        {
            switch (field.Value)
            {
                case null: block.AddCell([], CellKind.Untyped); break;
                case string text: block.AddCell(text); break;
                case bool truth: block.AddCell(truth ? "true" : "false", CellKind.Json); break;
                case DateTime date: block.AddCell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)); break;
                case double number: block.AddCell(number); break;
                case decimal number: block.AddCell(double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)); break;
                case var whole: block.AddCell(Convert.ToString(whole, CultureInfo.InvariantCulture), CellKind.Number); break;
            }
        }
        // The library wraps even a single line or polygon in a collection.
        block.EndRow(_number, new Shape(_reader.Geometry is GeometryCollection { Count: 1 } single ? single[0] : _reader.Geometry));
        return true;
    }

    public override void Dispose()
    {
        _reader?.Dispose();
        _shapes.Dispose();
        _attributes?.Dispose();
    }

    private static Encoding EncodingOf(string? cpg)
    {
        var name = cpg is null ? "" : TextStream.ReadStart(cpg).Trim();
        var key = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        var digits = string.Concat(key.Where(char.IsAsciiDigit));
        return key switch
        {
            "UTF8" or "65001" => Encoding.UTF8,
            "" or "SJIS" or "SHIFTJIS" or "WINDOWS31J" or "OEM" or "SYSTEM" => TextStream.ShiftJis,
            "88591" or "ISO88591" or "LATIN1" => Encoding.Latin1,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? (
                    ushort.TryParse(digits, CultureInfo.InvariantCulture, out var page) && page > 0
                        ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                        : null)
                ?? throw new InputException(
                    new("文字コードの名前が分かりません。", "The name of the encoding is not known."),
                    new("UTF-8 か 932 と書いてください。", "Write UTF-8 or 932."),
                    PlaceOf(cpg!)),
        };
    }

    // The library has no one exception for a damaged file.
    private InputException Damaged(Localized cause) => new(
        new Localized($"シェープファイルとして読めません。{cause.Ja}", $"This cannot be read as a shapefile. {cause.En}"),
        new(".shp と .dbf が同じ組のものか確かめ、GIS から書き出し直してください。", "Check that the .shp and the .dbf belong together, or export them from your GIS again."),
        Place);
}
