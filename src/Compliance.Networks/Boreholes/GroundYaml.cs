using System.Globalization;
using System.Text;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;

namespace Compliance.Networks.Boreholes;

/// <summary>Writes a log as a <c>ground:</c> block. A comment marks each judgement, and what the log does not say stays empty.</summary>
internal sealed class GroundYaml
{
    private const int CommentColumn = 28;

    private readonly StringBuilder _text = new();
    private readonly Language _language;

    private GroundYaml(Language language) => _language = language;

    /// <summary>The block, and the number of values in it that the engineer must fill in.</summary>
    public static (string Text, int Blanks) Write(BoreholeLog log, string fileName, Language language)
    {
        var (yaml, layers) = (new GroundYaml(language), GroundProfile.Of(log));
        yaml.WriteHeading(log, fileName);
        yaml.Line("ground:");
        yaml.WriteWaterTable(log);
        yaml.Line("  layers:", layers.Count == 0 ? ToFillIn("柱状図に層の記録がありません", "the log has no layers") : null);
        layers.ForEach(yaml.WriteLayer);
        yaml.WriteBase(layers);
        return (yaml._text.ToString(), layers.Sum(layer => new object?[] { layer.Age, layer.Soil.Id(), layer.N }.Count(value => value is null)));
    }

    private static string Plain(double? number) => number?.ToString("0.######", CultureInfo.InvariantCulture) ?? "";

    private static Localized ToFillIn(string ja, string en) => new("要記入: " + ja, "FILL IN: " + en);

    private static Localized Judged(string ja, string en) => new("判断: " + ja, "judged: " + en);

    private void WriteHeading(BoreholeLog log, string fileName)
    {
        var name = log.Name.Length > 0 ? $"{log.Name} ({fileName}, DTD {log.Version})" : $"{fileName} (DTD {log.Version})";
        Line("", new($"ボーリング柱状図 {name} から作成", $"From the borehole log {name}"));
        if (log.Position is { Place: var place } position)
            Line("", Localized.Same(FormattableString.Invariant($"{place.Latitude:0.000000}°N {place.Longitude:0.000000}°E {position.Datum}")));
        Line(
            "",
            new(
                "「判断」の行を確かめ、「要記入」の行を埋めてから、プロジェクトの inputs: の下に置いてください。",
                "Review each line marked 'judged', complete each marked 'FILL IN', and put the block under inputs: in your project."));
        Line(
            "",
            new(
                "単位体積重量 (unit_weight) と細粒分含有率 (fines) は柱状図にありません。液状化の判定では各層に加えてください。",
                "A log gives no unit_weight or fines. Add them to each layer to judge liquefaction."));
    }

    private void WriteWaterTable(BoreholeLog log)
    {
        var readings = string.Join(", ", log.WaterReadings.Select(depth => Plain(depth)));
        if (log.WaterTable is not { } last)
            Line("  # water_table:", new("使える孔内水位の記録がありません", "the log has no usable reading"));
        else if (last < 0)
            Line(
                "  water_table: 0 m",
                Judged($"最後の孔内水位が地表より上 ({readings} m) のため地表とした", $"the surface, since the last reading stands above it ({readings} m)"));
        else if (last == 0)
            Line("  water_table: 0 m", Judged($"最後の孔内水位 ({readings} m)。0 は未測定の意味のこともある", $"the last reading ({readings} m); a 0 may mean 'not measured'"));
        else
            Line($"  water_table: {Plain(last)} m", Judged($"最後の孔内水位 ({readings} m)", $"the last reading ({readings} m)"));
    }

    private void WriteLayer(ProfileLayer layer)
    {
        Line(
            $"    - thickness: {Plain(layer.Thickness)} m",
            new($"深さ {Plain(layer.Top)}～{Plain(layer.Bottom)} m", $"{Plain(layer.Top)} to {Plain(layer.Bottom)} m deep"));
        if (layer.Name.Length > 0)
            Line($"      name: {YamlWriter.Scalar(layer.Name)}");
        Line($"      age: {layer.Age}", (layer.Age, layer.AgeName) switch
        {
            (_, null) => ToFillIn("alluvial (沖積世) か diluvial (洪積世)。柱状図に記載なし", "alluvial or diluvial; the log does not say"),
            (null, var name) => ToFillIn($"alluvial (沖積世) か diluvial (洪積世)。柱状図では {name}", $"alluvial or diluvial; the log says {name}"),
            (_, var name) => Judged($"地質時代 {name} から", $"from the age {name}"),
        });
        Line($"      soil: {layer.Soil.Id()}", layer.Soil switch
        {
            SoilClass.Rock => ToFillIn("岩です。基盤とするならこの層を除き、残すなら vs を与えてください", "this is rock; remove the layer if it is the base, or else give its vs"),
            SoilClass.Unknown => ToFillIn("sand (砂質土) か clay (粘性土)。土質名からは決まりません", "sand or clay; the name does not tell"),
            _ => Judged("土質名の主体から", "from the main soil in the name"),
        });
        Line($"      n: {Plain(layer.N)}", NoteOnN(layer));
    }

    private static Localized NoteOnN(ProfileLayer layer)
    {
        if (layer.N is null)
        {
            var (n, depth) = (Plain(layer.Nearest is null ? null : ProfileLayer.DesignN(layer.Nearest)), Plain(layer.Nearest?.Depth));
            return layer.Nearest is null
                ? ToFillIn("使える標準貫入試験がありません", "the log has no usable test")
                : ToFillIn($"この層に使える試験がありません。最寄りは深さ {depth} m の {n}", $"no usable test in this layer; the nearest gives {n} at {depth} m");
        }
        string Listed(string refusal, string unknown) => string.Join(", ", layer.Tests.Select(test =>
            test.IsRefusal ? $"{refusal}→50" : test.N is not { } n ? unknown : Plain(Math.Round(n, 2)) + (n > ProfileLayer.LargestN ? "→50" : "")));
        return Judged($"平均 ({Listed("貫入不能", "不明のため除外")})", $"mean of {Listed("refusal", "one unknown, left out")}");
    }

    private void WriteBase(List<ProfileLayer> layers)
    {
        var above = GroundProfile.CountAboveBase(layers, ProfileLayer.LargestN);
        var depth = above < layers.Count ? Plain(layers[above].Top) : null;
        Line("  # base: {age: , soil: , n: }", depth is null
            ? ToFillIn("基盤を使う照査の場合。柱状図は N 値 50 以上の層にも岩にも達して終わっていません", "where the check needs a base; the log does not end in rock or N of 50")
            : ToFillIn($"基盤を使う照査の場合。深さ {depth} m から下は岩か N 値 50 以上です。基盤とする層は layers から除いてください",
                $"where the check needs a base; from {depth} m down all is rock or N of 50. Remove the base's layers from the list above"));
    }

    private void Line(string code, Localized? comment = null)
    {
        // Text of the log must not end a comment's line.
        var note = string.Concat((comment?.In(_language) ?? "").Select(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029' ? ' ' : letter));
        _text.Append(comment is null ? code : code.Length == 0 ? $"# {note}".TrimEnd() : $"{code.PadRight(CommentColumn)} # {note}").Append('\n');
    }
}
