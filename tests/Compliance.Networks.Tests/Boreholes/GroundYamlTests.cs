using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;
using Compliance.Networks.Boreholes;
using static Compliance.Networks.Tests.MadeUpLog;

namespace Compliance.Networks.Tests.Boreholes;

public class GroundYamlTests
{
    [Theory]
    [InlineData("Sand", "砂 砂礫 シルト質砂 礫質土 シルト混り砂 粘土質砂礫 砂利・礫混り砂 粘土混じり砂礫 細砂 玉石 ｼﾙﾄまじり砂 盛土（砂質土） 盛土・礫まじり砂 砂（シルト混じり） 礫シルト混り細～中砂")]
    [InlineData("Clay", "シルト 砂質シルト 粘性土 砂混りシルト 礫混じり粘土 シルト質粘土 腐植土 ﾋﾟｰﾄ 砂質粘性土 関東ローム 砂利・礫混り有機質高有機質土(腐植土) 岩片混じり粘土 砂質土混じり粘土")]
    [InlineData("Rock", "砂岩 頁岩 安山岩 軟岩・風化岩 シルト岩 礫岩 砂質泥岩 砂岩・泥岩互層 チャート")]
    [InlineData("Unknown", "表土 盛土 崩積土 砂・シルト互層 砂シルト互層 粘土～砂 礫混じり土 火山灰 砂混じり")]
    public void A_name_is_classed_by_its_main_soil(string soil, string names) =>
        Assert.All(names.Split(' '), name => Assert.Equal((name, soil), (name, SoilNames.Classify(name).ToString())));

    [Theory]
    [InlineData(Language.Japanese)]
    [InlineData(Language.English)]
    public void The_block_holds_what_the_log_says_and_leaves_the_rest_empty(Language language)
    {
        var (text, blanks) = Import(language);
        var ground = (MapNode)((MapNode)DocumentReader.Read(new SourceText("ground.yaml", text), new DiagnosticBag()))["ground"]!;
        var layers = ((ListNode)ground["layers"]!)
            .Items.Select(layer => string.Join('|', ((MapNode)layer).Entries.Select(entry => ((ScalarNode)entry.Value).Text)));

        Assert.Equal(["0.7 m|表土 \"𠮷\": #1|alluvial||", "2.4 m|砂質シルト|alluvial|clay|2.5", "3 m|砂礫||sand|40"], layers);
        Assert.Equal("0 m", ((ScalarNode)ground["water_table"]!).Text);
        Assert.Null(ground["base"]);
        Assert.Equal(3, blanks);
    }

    [Fact]
    public void Comments_mark_each_judgement_and_each_gap()
    {
        var (text, _) = Import(Language.English);
        Assert.Contains("judged: mean of 20, 100→50, refusal→50, one unknown, left out", text);
        Assert.Contains("FILL IN: no usable test in this layer; the nearest gives 2 at 1.15 m", text);
        Assert.Contains("FILL IN: alluvial or diluvial; the log does not say", text);
        Assert.Contains("the last reading stands above it (-0.4 m)", text);
    }

    private static (string Text, int Blanks) Import(Language language)
    {
        var xml = Of("3.00", Layer("0.7", "表土 \"𠮷\":\n #1") + Layer("3.1", "砂質シルト") + Layer("6.1", "砂礫") + Age("0", "3.1", "第四紀完新世") + Water("-0.4")
            + Test("1.15", "2") + Test("2.15", "3") + Test("3.15", "20") + Test("4.15", "50", "15") + Test("5.15", "50", "0") + Test("6", "", ""));
        return GroundYaml.Write(BoreholeReader.Read("log.xml", Encoding.UTF8.GetBytes(xml)), "log.xml", language);
    }
}
