namespace Compliance.Engine.Quantities;

/// <summary>How far a reading of a unit departs from what was typed. The nearest reading of the right dimension wins.</summary>
internal enum Leniency
{
    Exact,
    LetterCase,

    /// <summary>A mass written for its weight, as in kg/cm2.</summary>
    MassAsForce,
}

internal sealed record UnitMeaning(Unit Unit, Leniency Leniency);

/// <summary>The symbols from which units are composed.</summary>
internal static class UnitSymbols
{
    public const double Degree = Math.PI / 180;
    private const double Gravity = 9.80665;

    public static readonly Dimension Length = new(0, 1, 0, 0);
    public static readonly Dimension Force = new(1, 1, -2, 0);

    /// <param name="IsRare">Taken only as spelled, so that Mpa is MPa.</param>
    private sealed record Symbol(Unit Unit, string[] Spellings, bool IsRare);

    private static readonly List<Symbol> All = Build();

    /// <summary>Every unit that the spelling may mean, the usual one first.</summary>
    public static List<UnitMeaning> Meanings(string spelling)
    {
        var meanings = new List<UnitMeaning>();
        foreach (var symbol in All)
        {
            if (Array.IndexOf(symbol.Spellings, spelling) >= 0)
                meanings.Add(new UnitMeaning(symbol.Unit, Leniency.Exact));
        }
        foreach (var symbol in All)
        {
            if (!symbol.IsRare && Array.Exists(symbol.Spellings, s => s != spelling && s.Equals(spelling, StringComparison.OrdinalIgnoreCase)))
                meanings.Add(new UnitMeaning(symbol.Unit, Leniency.LetterCase));
        }
        if (meanings.Find(m => m.Unit.Name is "g" or "kg" or "t") is { } mass)
            meanings.Add(new UnitMeaning(Exact(mass.Unit.Name + "f")!, Leniency.MassAsForce));
        return meanings;
    }

    public static Unit? Exact(string spelling)
    {
        foreach (var symbol in All)
        {
            if (Array.IndexOf(symbol.Spellings, spelling) >= 0)
                return symbol.Unit;
        }
        return null;
    }

    private static List<Symbol> Build()
    {
        var all = new List<Symbol>();
        var dimension = Dimension.None;
        var isAngle = false;

        void Add(string spellings, double factor, string? display = null, bool isRare = false)
        {
            var words = spellings.Split(' ');
            all.Add(new Symbol(new Unit(words[0], display ?? words[0], factor, dimension, isAngle), words, isRare));
        }

        dimension = Length;
        Add("m メートル meter meters metre metres", 1);
        Add("mm ミリ ミリメートル", 1e-3);
        Add("cm センチ センチメートル", 1e-2);
        Add("km キロメートル", 1e3);
        Add("μm um", 1e-6);
        Add("in inch インチ", 0.0254);
        Add("ft", 0.3048);

        dimension = Force;
        Add("N ニュートン", 1);
        Add("kN キロニュートン", 1e3);
        Add("MN", 1e6);
        Add("GN", 1e9);
        Add("mN", 1e-3);
        Add("gf", 0.00980665);
        Add("kgf kgw kg重", Gravity);
        Add("tf tonf t重", 9806.65);

        dimension = new Dimension(1, -1, -2, 0);
        Add("Pa パスカル", 1);
        Add("hPa", 1e2);
        Add("kPa キロパスカル", 1e3);
        Add("MPa メガパスカル", 1e6);
        Add("GPa", 1e9);
        Add("mPa", 1e-3, isRare: true);
        Add("bar", 1e5);
        Add("psi", 6894.75729316836);
        Add("ksi", 6894757.29316836);

        dimension = new Dimension(1, 0, 0, 0);
        Add("kg キログラム", 1);
        Add("g グラム", 1e-3);
        Add("t ton トン", 1e3);
        Add("Mg", 1e3, isRare: true);

        dimension = new Dimension(0, 0, 1, 0);
        Add("s sec 秒", 1);
        Add("ms", 1e-3);
        Add("min 分", 60);
        Add("h hr 時間", 3600);
        Add("day 日", 86_400);
        Add("year yr 年", 31_557_600);

        dimension = new Dimension(0, 0, -1, 0);
        Add("Hz", 1);

        dimension = new Dimension(0, 1, -1, 0);
        Add("kine カイン", 1e-2);

        dimension = new Dimension(0, 1, -2, 0);
        Add("gal Gal ガル", 1e-2);
        Add("G g", Gravity);

        dimension = Dimension.None;
        Add("% パーセント percent", 1e-2);
        Add("‰", 1e-3);
        Add("μ με u ustrain μstrain microstrain マイクロ", 1e-6);
        Add("ppm", 1e-6);
        Add("回", 1);

        isAngle = true;
        Add("rad radian radians ラジアン", 1);
        Add("mrad", 1e-3);
        Add("deg ° 度 degree degrees", Degree, "°");
        Add("arcmin ' 分", Degree / 60, "′");
        Add("arcsec \" '' 秒", Degree / 3600, "″");

        // Temperatures are differences, so none has an offset.
        (dimension, isAngle) = (new Dimension(0, 0, 0, 1), false);
        Add("K", 1);
        Add("degC °C C 度C 度 deg °", 1, "℃");
        Add("degF °F", 5.0 / 9, "℉");
        return all;
    }
}
