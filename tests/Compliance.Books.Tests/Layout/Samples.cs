using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Tests.Layout;

/// <summary>Short ways to write documents, and one that holds every kind of block.</summary>
internal static class Samples
{
    public const string AwkwardTitle = "髙﨑𠮷① <b>{{ 1+1 }}</b>";

    public static readonly MathOperator Plus = new("+", OperatorKind.Additive);
    public static readonly MathOperator Minus = new("−", OperatorKind.Additive);
    public static readonly MathOperator Times = new("×", OperatorKind.Multiplicative);
    public static readonly MathOperator Dot = new("·", OperatorKind.Multiplicative);

    public static Inline[] Words(string text) => [new TextRun(text)];

    public static MathSymbol Symbol(string written, string? target = null) => MathSymbol.Parse(written, target);

    public static MathNumber Number(string digits) => new(digits);

    public static MathRow Line(params MathNode[] items) => new(items);

    public static MathRow Quantity(string digits, string unit) => Line(Number(digits), new MathText(Localized.Same(" " + unit)));

    public static Row Cells(params string[] texts) => new([.. texts.Select(text => new Cell(Words(text)))]);

    public static Document Book(params Block[] blocks) => new(Language.Japanese, "試験", blocks) { RunningHead = "柱の題", Stamp = "rules@2000.1 0123abcd" };

    /// <summary>101.5/121.886 + 102.5/121.886 + …</summary>
    public static MathRow SumOverLayers(int count) => new([.. Enumerable.Range(101, count)
        .SelectMany(i => new MathNode[] { Plus, new MathFraction(Number(i.ToString(CultureInfo.InvariantCulture) + ".5"), Number("121.886")) }).Skip(1)]);

    public static Calculation Stress(string anchor = "stress") => new(
        Symbol("σ_pi"),
        [
            new(new MathFraction(Line(Symbol("ν", "nu"), Dot, Symbol("P_i"), Dot, new MathFence(Line(Symbol("D"), Minus, Symbol("t_0")))),
                Line(Number("2"), Dot, Symbol("t_0")))),
            new(new MathFraction(
                Line(Number("0.28"), Times, Number("0.74"), Times, new MathFence(Line(Number("169"), Minus, Number("5")))),
                Line(Number("2"), Times, Number("5")))),
            new(Quantity("3.398", "N/mm²")) { IsResult = true },
        ])
    {
        Anchor = anchor,
        Title = Words("内圧による軸方向応力"),
        Source = Words("耐震工法指針 (1997) 3.3"),
        Legend =
        [
            new(Symbol("ν", "nu"), Words("ポアソン比"), Words("0.28")),
            new(Symbol("P_i", "nowhere"), Words("設計内圧"), [new InlineMath(Quantity("0.74", "MPa")), new OverrideMark()]),
            new(Symbol("σ'_2B"), Words("管の外径（試験のための記号）"), Words("1.0×10⁻⁵ μ/℃")),
        ],
    };

    public static Table Layers(int count) => new(
        [new(Alignment.Center), new(), new(Alignment.Right), new(Alignment.Right)],
        [new([new(Words("層"), RowSpan: 2), new(Words("土質名"), RowSpan: 2), new(Words("地盤定数"), ColumnSpan: 2)]), Cells("層厚 (m)", "単位体積重量 (kN/m³)")],
        [.. Enumerable.Range(1, count)
            .Select(i => Cells($"第{i}層", "沖積世 砂質土", $"{i * 11}.10", "17.0") with { Style = i == 2 ? RowStyle.Marked : RowStyle.Plain }),
            Cells("計", "", "118.20", "") with { Style = RowStyle.Emphasised, Anchor = "nu" }])
    { Caption = Words("表-1 地盤条件") };

    public static Document Everything() => Book(
        new Cover(
        [
            new Space(20) { Stretch = 1 }, new Divider(0.6), new TitleBlock(AwkwardTitle, "ダクタイル鋳鉄管の耐震計算書", "常時荷重およびレベル2地震動"), new Divider(),
            new Space(10) { Stretch = 1 },
            new DataRows([new("業務番号", Words("R8-017")), new("発注者", Words("葛\U000E0100城市 上下水道局")), new("判定", [new Badge(true)])]),
            new Space(10) { Stretch = 1 },
            new SealBoxes(
                [new("作成", new DateSeal("設計", new(2026, 4, 1)), "設計\n2026-04-01"), new("照査", new DateSeal("照査担当者", null), "照査担当者"), new("承認", null)]),
        ]),
        new Contents("目次"), new PageBreak(),
        new Heading(1, "1", Words("設計条件")), new Heading(2, "1.1", Words("地盤条件")),
        new Paragraph([new TextRun("表層地盤のせん断弾性波速度 "), new InlineMath(Symbol("V_DS")), new TextRun(" は、標準貫入試験のN値から次式により求める。" +
            "The quick brown fox, at 1.2 m of cover, is \"well\" within (its) limits; it's 20 % — café."), new TextRun("太字 17.20", TextStyle.Bold)]),
        Layers(5), new Note(NoteKind.Warning, Words("土被りが適用範囲の外にある。")), new Note(NoteKind.Info, Words("各段階の値は表示桁で丸めて次の計算に用いる。")),
        new Heading(1, "2", Words("常時荷重")), new Heading(2, "2.1", Words("管体応力")), new Heading(3, "(1)", Words("内圧")), Stress(),
        new Calculation(Symbol("K'_h01"), [new(Assorted()), new(Quantity("0°6′50″", "")) { IsResult = true, After = [new Badge(false)] }])
        {
            Condition = [new TextRun("条件："),
                new InlineMath(Line(new MathFraction(Symbol("h"), Number("2")), new MathOperator("≤", OperatorKind.Relation), Number("1.5")))],
            OverrideNote = Words("図から読み取った値。"),
        },
        new Calculation(Symbol("V_DS"), [new(new MathFraction(Number("18.20"), SumOverLayers(30))), new(new MathRoot(SumOverLayers(20))),
            new(Line(Number("4"), Times, new MathFence(SumOverLayers(30)))), new(Quantity("112.66", "m/s")) { IsResult = true }]),
        new Figure(Sketch(), Words("図-1 地盤モデル")), new BulletList([Words("一つ目"), Words("二つ目")]), Layers(60)) with
    { Title = AwkwardTitle + " & 計算書", Author = "設計", Date = new(2026, 4, 1) };

    private static MathRow Assorted() => Line(
        new MathRoot(new MathFraction(Line(Symbol("E"), Dot, Symbol("I")), Line(Symbol("K_v"), Dot, Symbol("D"))), 4), Plus,
        new MathPower(new MathFence(new MathFraction(Line(Number("2"), Dot, Symbol("π")), Symbol("L'"))), Number("2")), Minus,
        new MathRoot(Line(new MathPower(Symbol("V_s"), Number("2")), Plus, new MathPower(Symbol("σ_max"), Number("0.211")))), Plus,
        new MathFunction("cos"), new MathFence(Symbol("ΔT")), Times, new MathOperator("Σ", OperatorKind.Prefix),
        new MathFence(new MathFraction(Symbol("H_i"), Symbol("f_地盤")), '|', '|'), Plus,
        new MathFence(new MathFraction(SumOverLayers(1), new MathFraction(Number("1"), SumOverLayers(1)))));

    private static Drawing Sketch() => new(80, 30,
    [
        new ClipShape(Outlines.Circle(new(40, 15), 12),
            [.. Enumerable.Range(0, 20).Select(i => new PathShape(Outlines.Line(new(3 * i, 30), new((3 * i) + 30, 0)), new(Palette.Muted, 0.15)))]),
        new PathShape(Outlines.Rectangle(0, 0, 80, 30), new(Palette.Ink, 0.3, [1.5, 1])),
        new LabelShape(new(40, 15), Words("管 D = 169"), Alignment.Center) { Vertical = VerticalAnchor.Middle, Background = Palette.White },
        new LabelShape(new(8, 15), Words("深さ (m)"), Alignment.Center) { Rotation = 90 },
    ]);
}
