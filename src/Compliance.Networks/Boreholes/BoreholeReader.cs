using System.Xml.Linq;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Text;
using Compliance.Networks.Geography;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Boreholes;

/// <summary>Reads Japan's borehole exchange format (ボーリング交換用データ), versions 2.10, 3.00 and 4.00.</summary>
internal sealed class BoreholeReader
{
    // Each version's record, and its fields for the name and the symbol. Some logs use those of another version than their own.
    private static readonly (string Record, string Name, string Symbol)[] LayerRecords =
    [
        ("工学的地質区分名現場土質名", "工学的地質区分名現場土質名", "工学的地質区分名現場土質名記号"),
        ("岩石土区分", "岩石土名", "岩石土記号"),
        ("土質岩種区分", "土質岩種区分1", "土質岩種記号1"),
    ];

    private readonly SourceText _source;
    private readonly XElement _root;
    private readonly List<Diagnostic> _warnings = [];

    private BoreholeReader(SourceText source) => (_source, _root) = (source, BoreholeXml.Load(source));

    public static BoreholeLog Read(string path) => new BoreholeReader(TextFile.Read(path)).ReadLog();

    /// <param name="name">What messages call the file.</param>
    public static BoreholeLog Read(string name, byte[] bytes) => new BoreholeReader(TextFile.Decode(name, bytes)).ReadLog();

    private BoreholeLog ReadLog()
    {
        if (_root.Name.LocalName != "ボーリング情報")
            throw Refusal(new("ボーリング柱状図ではありません。最上位の要素が ボーリング情報 ではありません。", "This is not a borehole log: its root element is not ボーリング情報."));
        var version = Spelling.Fold(_root.Attribute("DTD_version")?.Value);
        // The version sets the unit of penetration, so it cannot be guessed.
        if (version is not (['2' or '3' or '4'] or ['2' or '3' or '4', '.', ..]))
            throw Refusal(new($"DTD_version「{version}」には対応していません。", $"DTD_version '{version}' is not supported."));

        var perMetre = version[0] == '4' ? 1000 : 100;
        return new BoreholeLog(
            _root.Named("ボーリング名").FirstOrDefault().Text(),
            version,
            ReadPosition(),
            Number(_root.Named("孔口標高").FirstOrDefault()),
            LayerRecords.Select(ReadLayers).FirstOrDefault(layers => layers.Count > 0) ?? [],
            [.. _root.Named("標準貫入試験").Select(record => ReadTest(record, perMetre)).OfType<PenetrationTest>()],
            [.. _root.Named("孔内水位").Select(ReadWater).OfType<double>()],
            [.. _root.Named("地質時代").Select(ReadAge).OfType<GeologicAge>()])
        { Warnings = _warnings };
    }

    private BoreholePosition? ReadPosition()
    {
        if (_root.Named("経度緯度情報").FirstOrDefault() is not { } record)
            return null;
        double? Part(string name) => Number(record.Named(name).FirstOrDefault());
        double? Degrees(string name) => Part(name + "_度") + (Part(name + "_分") ?? 0) / 60 + (Part(name + "_秒") ?? 0) / 3600;
        return (Degrees("経度"), Degrees("緯度")) is ( > 0 and <= 180 and var longitude, > 0 and <= 90 and var latitude)
            ? new BoreholePosition(new LonLat(longitude, latitude), Spelling.Fold(record.Named("測地系").FirstOrDefault().Text()))
            : null;
    }

    private List<LoggedLayer> ReadLayers((string Record, string Name, string Symbol) names)
    {
        var layers = new List<LoggedLayer>();
        foreach (var record in _root.Named(names.Record))
        {
            var name = string.Join('・', new[] { record.Field(names.Name).Text(), record.Field("土質岩種区分2").Text() }.Where(part => part.Length > 0));
            if (Number(record.Field("下端深度")) is not { } bottom)
            {
                if (name.Length > 0)
                    Warn(record, new($"層「{name}」には下端深度がないため、下の層に含めます。", $"The layer '{name}' has no bottom, so it counts as part of the next."));
                continue;
            }
            if (bottom <= (layers.Count == 0 ? 0 : layers[^1].Bottom))
                Warn(
                    record,
                    new(
                        "この層の下端は、前の層より深くありません。深さの順に並べ、厚さのない層は除きます。",
                        "This layer ends no deeper than the one before. Layers are put in order, and one without thickness is left out."));
            layers.Add(new LoggedLayer(bottom, name, record.Field(names.Symbol).Text()));
        }
        return layers;
    }

    private PenetrationTest? ReadTest(XElement record, int perMetre) => Number(record.Field("開始深度")) is { } depth
        ? new PenetrationTest(depth, Number(record.Field("合計打撃回数")), Number(record.Field("合計貫入量")) / perMetre, record.Field("備考").Text())
        : null;

    private double? ReadWater(XElement record)
    {
        var remark = record.Field("水位種別備考").Text();
        var isDry = Number(record.Field("水位種別コード")) is 11 or 21 or 91 || remark.Contains("水位無", StringComparison.Ordinal)
            || remark.Contains("水位なし", StringComparison.Ordinal);
        // -99.99, 999 and their like stand for "none".
        return !isDry && Number(record.Field("孔内水位")) is > -99 and < 99 and var depth ? depth : null;
    }

    private GeologicAge? ReadAge(XElement record) =>
        (Number(record.Field("上端深度")), Number(record.Field("下端深度")), (record.Field("地質時代名") ?? record.Field("時代名")).Text())
            is ({ } top, { } bottom, { Length: > 0 } name)
            ? new GeologicAge(top, bottom, name)
            : null;

    private double? Number(XElement? field)
    {
        var text = Spelling.Fold(field.Text());
        if (CellNumber.TryRead(text, out var number) && (number == 0 || Math.Abs(number) is > 1e-9 and < 1e9))
            return number + 0.0;
        if (text is not ("" or "-"))
            Warn(
                field!,
                new($"「{TerminalText.Excerpt(text)}」は数値ではないため、空欄として扱います。", $"'{TerminalText.Excerpt(text)}' is not a number, so it counts as blank."));
        return null;
    }

    private void Warn(XElement element, Localized message) =>
        _warnings.Add(new Diagnostic(message, null, BoreholeXml.PlaceOf(element, _source)) { IsWarning = true });

    private InputException Refusal(Localized message) => new(
        message,
        new("DTD 2.10、3.00、4.00 のボーリング交換用データを指定してください。", "Give a borehole log of version 2.10, 3.00 or 4.00."),
        BoreholeXml.PlaceOf(_root, _source));
}
