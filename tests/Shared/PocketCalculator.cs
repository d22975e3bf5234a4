using System.Globalization;

namespace Compliance.Testing;

/// <summary>
/// Works a printed line out as a reviewer would, from its characters alone. It shares no code with the engine.
/// A comparison gives 1 or 0, and an angle is in degrees where it shows a degree sign.
/// </summary>
internal sealed class PocketCalculator
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private readonly string _line;
    private readonly IReadOnlyDictionary<char, double> _letters;
    private int _at;

    private PocketCalculator(string line, IReadOnlyDictionary<char, double> letters) => (_line, _letters) = (line.Replace(" ", ""), letters);

    private char Next => _at < _line.Length ? _line[_at] : '\0';

    public static double Work(string line, IReadOnlyDictionary<char, double>? letters = null)
    {
        var calculator = new PocketCalculator(line, letters ?? new Dictionary<char, double>());
        var value = calculator.Relation();
        return calculator.Next == '\0' ? value : throw new FormatException($"Cannot read '{line}' past character {calculator._at}.");
    }

    /// <summary>Whether a value is the printed one to its last digit.</summary>
    public static bool RoundsTo(double value, string printed)
    {
        var parts = printed.Split("×");
        var lastDigit = Math.Pow(10, parts[0].Contains('.') ? parts[0].IndexOf('.') + 1 - parts[0].Length : 0) * (parts.Length > 1 ? Work(parts[1]) : 1);
        return Math.Abs(value - Work(printed)) <= (lastDigit / 2 * (1 + 1e-6)) + (1e-12 * Math.Abs(value));
    }

    private double Relation()
    {
        var left = Sum();
        if (!"<≤=≠≥>".Contains(Next))
            return left;
        var (sign, right) = (_line[_at++], Sum());
        var order = Math.Abs(left - right) <= 1e-13 * Math.Abs(left) ? 0 : left.CompareTo(right);
        return sign switch { '<' => order < 0, '≤' => order <= 0, '=' => order == 0, '≠' => order != 0, '≥' => order >= 0, _ => order > 0 } ? 1 : 0;
    }

    private double Sum()
    {
        var total = Take("−") ? -Product() : Product();
        while (Next is '+' or '−')
            total += _line[_at++] == '+' ? Product() : -Product();
        return total;
    }

    private double Product()
    {
        var total = Power();
        while (Next is '×' or '·' or '/' or 'π' || _letters.ContainsKey(Next))
        {
            var divides = Next == '/';
            _at += Next is '×' or '·' or '/' ? 1 : 0;
            total = divides ? total / Power() : total * Power();
        }
        return total;
    }

    private double Power()
    {
        var value = Atom();
        Take("°");
        return Raised.Contains(Next) ? Math.Pow(value, RaisedNumber()) : Take("^") ? Math.Pow(value, Atom()) : value;
    }

    private double Atom()
    {
        if (Take("("))
            return Closed(Sum(), ")");
        if (Take("|"))
            return Math.Abs(Closed(Sum(), "|"));
        if (Take("π"))
            return Math.PI;
        if (Next == '√' || Raised.Contains(Next))
        {
            var degree = Next == '√' ? 2 : RaisedNumber();
            var radicand = Closed(0, "√") + Atom();
            return degree == 3 ? Math.Cbrt(radicand) : Math.Pow(radicand, 1.0 / degree);
        }
        if (_letters.TryGetValue(Next, out var letter))
            return Closed(letter, Next.ToString());
        return char.IsAsciiDigit(Next) ? double.Parse(While(c => char.IsAsciiDigit(c) || c == '.'), CultureInfo.InvariantCulture) : Function();
    }

    private double Function()
    {
        var name = While(c => c != '(');
        var start = _at++;
        var arguments = new List<double> { Sum() };
        while (Take(","))
            arguments.Add(Sum());
        var x = Closed(arguments[0], ")");
        var turns = _line[start.._at].Contains('°') ? x / 180 : x / Math.PI;
        return name switch
        {
            "sin" => double.SinPi(turns),
            "cos" => double.CosPi(turns),
            "tan" => double.TanPi(turns),
            "arcsin" => Math.Asin(x),
            "arccos" => Math.Acos(x),
            "arctan" => Math.Atan(x),
            "sinh" => Math.Sinh(x),
            "cosh" => Math.Cosh(x),
            "tanh" => Math.Tanh(x),
            "exp" => Math.Exp(x),
            "ln" => Math.Log(x),
            "log₁₀" => Math.Log10(x),
            "max" => arguments.Max(),
            "min" => arguments.Min(),
            _ => throw new FormatException($"No key '{name}' for '{_line}'."),
        };
    }

    private int RaisedNumber() =>
        int.Parse(string.Concat(While(Raised.Contains).Select(c => "0123456789-"[Raised.IndexOf(c)])), CultureInfo.InvariantCulture);

    private double Closed(double value, string closer) => Take(closer) ? value : throw new FormatException($"'{closer}' is missing in '{_line}'.");

    private string While(Func<char, bool> accepts)
    {
        var start = _at;
        while (_at < _line.Length && accepts(Next))
            _at++;
        return _line[start.._at];
    }

    private bool Take(string text)
    {
        var found = string.CompareOrdinal(_line, _at, text, 0, text.Length) == 0;
        _at += found ? text.Length : 0;
        return found;
    }
}
