namespace Compliance.Engine.Quantities;

/// <summary>Exponents of the base quantities. They may be fractions, as inside a fourth root.</summary>
internal readonly record struct Dimension(double Mass, double Length, double Time, double Temperature)
{
    public static Dimension None => default;

    public bool IsNone => this == None;

    public static Dimension operator *(Dimension a, Dimension b) =>
        Tidy(a.Mass + b.Mass, a.Length + b.Length, a.Time + b.Time, a.Temperature + b.Temperature);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Power(-1);

    public Dimension Power(double exponent) => Tidy(Mass * exponent, Length * exponent, Time * exponent, Temperature * exponent);

    public override string ToString()
    {
        (string Name, double Exponent)[] parts = [("kg", Mass), ("m", Length), ("s", Time), ("K", Temperature)];
        var written = parts.Where(p => p.Exponent != 0).Select(p => p.Exponent == 1 ? p.Name : FormattableString.Invariant($"{p.Name}^{p.Exponent:0.###}"));
        return IsNone ? "1" : string.Join("·", written);
    }

    // Three cube roots must multiply back to a whole exponent.
    private static Dimension Tidy(double mass, double length, double time, double temperature) =>
        new(Snap(mass), Snap(length), Snap(time), Snap(temperature));

    private static double Snap(double exponent) => Math.Round(exponent * 3_600_000) / 3_600_000 + 0.0;
}
