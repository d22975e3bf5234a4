using Compliance.Engine.Files;

namespace Compliance.Networks.Tests.Batch;

public class ColumnTests : BatchBench
{
    [Theory]
    [InlineData("id,burial.cover\na,3 m")]
    [InlineData("id,burial.cover (cm)\na,300")]
    [InlineData("id,burial.cover [m]\na,3000 mm")]
    [InlineData("ＩＤ,管の土被り（ｍ）\na,３．０")]
    [InlineData("id,管の土被り h【m】\na,3")]
    [InlineData("id,\"管の土被り\n(m)\"\na,3")]
    [InlineData("id,管の土被り＜ｃｍ＞\na,300")]
    [InlineData("id,管の土被り（単位：cm）\na,300")]
    [InlineData("id,burial.cover [Mm]\na,3000")]
    [InlineData("id,burial.cover\na,3 m\n\u001A")]
    [InlineData("id,Burial_Cover [m]\na,3")]
    [InlineData("id;burial.cover [m]\na;3,0")]
    [InlineData("id,burial.cover [mm]\na,\"3,000\"")]
    [InlineData("id,burial,\n,cover,settlement\n,m,m\na,3,")]
    public void A_heading_may_be_written_in_many_ways(string table) =>
        Assert.Equal(
            Run(Pipe.Replace("cover: 1.2 m", "cover: 3 m", StringComparison.Ordinal), "id\na")[0]["ratio:l2_stress"],
            Assert.Single(Run(Pipe, table))["ratio:l2_stress"]);

    [Theory]
    [InlineData("burial.covr [m]", "burial.cover")]
    [InlineData("burial.depth [m]", "burial.")]
    [InlineData("burial.cov", "burial.cover")]
    [InlineData("covre", "burial.cover")]
    [InlineData("cover_m", "burial.cover")]
    [InlineData("h [m]", "burial.cover")]
    [InlineData("土被り", "burial.cover")]
    [InlineData("土被 (m)", "burial.cover")]
    [InlineData("土かぶり (m)", "burial.cover")]
    [InlineData("最小土被り (m)", "burial.cover")]
    [InlineData("土かぶり", "burial.cover")]
    [InlineData("管の土被り(m)※1", "burial.cover")]
    [InlineData("'burial.cover [m]'", "burial.cover")]
    [InlineData("内圧", "loads.pressure")]
    [InlineData("管厚", "pipe.")]
    [InlineData("N値1", "ground.layers[0].n")]
    [InlineData("1層目のN値", "ground.layers[0].n")]
    [InlineData("layers[0].n", "ground.layers[0].n")]
    [InlineData("diameter [mm]", "pipe.outer_diameter")]
    [InlineData("ground.layers.n", "ground.layers[0].n")]
    [InlineData("ground.layers[].n", "ground.layers[0].n")]
    public void A_near_miss_is_refused_and_names_the_input(string heading, string path) =>
        Assert.Contains($"Did you mean '{path}", Refusal(Pipe, $"id,{heading}\na,1\n"));

    [Theory]
    [InlineData("name,length,length [m],zone,note,notes,memo,remarks,material,year,route,owner,status,district,type,age,x,y,fid,OBJECTID,Shape_Leng")]
    [InlineData("路線名,布設年度,備考,延長 (m),管理番号,地区,住所,口径,No,継手形式,区間,区分,管種区分,備考1")]
    public void The_usual_columns_of_a_register_pass_through(string headings)
    {
        Assert.Equal("ok", Run(Pipe, $"burial.cover,{headings}\n1.2 m\n")[0]["verdict"]);
        Assert.Equal(headings.Split(','), Unused);
    }

    [Theory]
    [InlineData("", "burial.cover [kN]\n1", "burial.cover")]
    [InlineData("", "burial.cover,Cover\n1 m,2 m", "both give burial.cover")]
    [InlineData("", "overrides.l2_velocity,burial.cover\n1,1 m", "only inputs")]
    [InlineData("", "a,1.2\nb,1.5", "No column gives an input")]
    [InlineData("", "id,burial.cover\n\n", "no rows")]
    [InlineData("columns: {DOKABURI: burial.cover}", "id,burial.cover\na,1 m", "no column 'DOKABURI'")]
    [InlineData("columns: {DOKABURI: burial.covr}", "DOKABURI\n1 m", "Did you mean 'burial.cover'")]
    public void A_header_that_would_mislead_is_refused_and_nothing_is_written(string columns, string table, string message)
    {
        Assert.Contains(message, Refusal(Pipe + columns, table));
        Assert.Equal(["project.yaml", "table.csv"], Directory.GetFiles(Scratch.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void The_project_maps_a_shapefile_s_short_names()
    {
        var layer = MadeUpFiles.Shapefile(
            Scratch.PathOf("管路.shp"),
            TextFile.CodePage932,
            ("POINT (139 35)", new() { ["番号"] = "本町1", ["JOINT"] = 1.5, ["covre"] = 9 }));
        var row = Assert.Single(Run(Pipe + "columns:\n  番号: id\n  JOINT: pipe.joint_max_extension [cm]\n  covre: ignore\n", layer));
        Assert.Equal(("ng", "9", "本町1"), (row["verdict"], row["covre"], Summary.Worst[0].Name));
    }

    [Fact]
    public void Results_can_be_run_again_and_a_user_s_own_message_column_is_kept()
    {
        var first = Write(Pipe, "id,message,burial.cover [m]\na,mine,1.2\n", "first.csv");
        Assert.Equal("mine", ReadBack(first)[0]["message (2)"]);
        Assert.Equal(File.ReadAllText(first), File.ReadAllText(Write(Pipe, first, "second.csv")));
    }
}
