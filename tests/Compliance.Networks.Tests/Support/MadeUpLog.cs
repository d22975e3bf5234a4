using System.Globalization;

namespace Compliance.Networks.Tests;

/// <summary>Small borehole logs in each version of the format.</summary>
internal static class MadeUpLog
{
    public static string Of(string version, string records, double eastSeconds = 0, string datum = "2") => string.Create(CultureInfo.InvariantCulture, $"""
        <?xml version="1.0" encoding="Shift_JIS"?>
        <!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">
        <ボーリング情報 DTD_version="{version}">
        <標題情報><調査基本情報><ボーリング名>№①</ボーリング名></調査基本情報><経度緯度情報>
        <経度_度>139</経度_度><経度_分>45</経度_分><経度_秒>{eastSeconds}</経度_秒><緯度_度>35</緯度_度><緯度_分>30</緯度_分><緯度_秒>36.0</緯度_秒><測地系>{datum}</測地系>
        </経度緯度情報></標題情報>
        <コア情報>{records}</コア情報>
        </ボーリング情報>
        """);

    public static string Layer(string bottom, string name, string version = "3.00") => version switch
    {
        "2.10" => Record("土質岩種区分", ("下端深度", bottom), ("土質岩種区分1", name)),
        "3.00" => Record("岩石土区分", ("下端深度", bottom), ("岩石土名", name)),
        _ => Record("工学的地質区分名現場土質名", ("下端深度", bottom), ("工学的地質区分名現場土質名", name)),
    };

    public static string Test(string depth, string blows, string penetration = "30", string remark = "") =>
        Record("標準貫入試験", ("開始深度", depth), ("合計打撃回数", blows), ("合計貫入量", penetration), ("備考", remark));

    public static string Water(string depth, string kind = "", string remark = "") =>
        Record("孔内水位", ("孔内水位", depth), ("水位種別コード", kind), ("水位種別備考", remark));

    public static string Age(string top, string bottom, string name) => Record("地質時代", ("上端深度", top), ("下端深度", bottom), ("地質時代名", name));

    private static string Record(string name, params (string Field, string Text)[] fields) =>
        $"<{name}>{string.Concat(fields.Select(f => $"<{name}_{f.Field}>{f.Text}</{name}_{f.Field}>"))}</{name}>\n";
}
