using static System.Math;

namespace Compliance.Benchmarks;

/// <summary>The yardstick: Level 2 of the worked design written straight in C#, in SI. Fields keep the compiler from folding it away.</summary>
internal sealed class PlainPipe
{
    private readonly double _d = 0.169, _t = 0.005, _length = 5, _e = 157e9, _poisson = 0.28, _expansion = 1e-5;
    private readonly double _cover = 1.2, _weight = 18e3, _friction = 1e4, _subgrade = 1e7, _warming = 20, _soft = 60, _settlement = 0.2;
    private readonly double _pressure = 0.74e6, _wheel = 1e5, _baseN = 50, _proof = 270e6, _maxExtension = 0.025, _maxAngle = 5 * PI / 180;
    private readonly (double Thickness, double N, bool IsSand)[] _layers = [(1, 2, true), (1.3, 5, true), (2.6, 25, true), (7.5, 16, true), (5.8, 3, false)];

    /// <summary>Level 2 does not use it, but the ruleset works it out.</summary>
    public double AxialTransfer { get; private set; }

    public double RatioSum()
    {
        var bore = _d - (2 * _t);
        var area = PI / 4 * (Square(_d) - Square(bore));
        var inertia = PI / 64 * (Square(Square(_d)) - Square(Square(bore)));
        var pressureStress = _poisson * _pressure * (_d - _t) / (2 * _t);
        var impact = _cover <= 1.5 ? 0.5 : _cover < 6.5 ? 0.65 - (0.1 * _cover) : 0;
        var trafficLoad = 2 * _wheel * _d * (1 + impact) / (2.75 * (0.2 + (2 * _cover)));
        var trafficStress = 0.322 * trafficLoad / (2 * inertia / _d) * Sqrt(_e * inertia / (_subgrade * _d));
        var serviceExtension = ((pressureStress + trafficStress) * _length / _e) + (_expansion * _warming * _length) + Sqrt(Square(_soft / 2) + Square(_settlement)) - (_soft / 2);

        double depth = _cover + (_d / 2), thickness = 0, time = 0, velocity = 0;
        foreach (var layer in _layers)
        {
            var own = layer.IsSand ? 61.8 * Pow(layer.N, 0.211) : 122 * Pow(layer.N, 0.0777);
            velocity = depth > thickness ? own : velocity;
            thickness += layer.Thickness;
            time += layer.Thickness / own;
        }
        var period = 4 * time;
        double upper = thickness / time * period, lower = 205 * Pow(_baseN, 0.125) * period, wave = 2 * upper * lower / (upper + lower);
        var stiffness = _weight / 9.8 * Square(velocity);
        AxialTransfer = 1 / (1 + Square(2 * PI / (Sqrt(1.5 * stiffness / (_e * area)) * Sqrt(2) * wave)));
        var transfer = 1 / (1 + Square(Square(2 * PI / (Sqrt(Sqrt(3 * stiffness / (_e * inertia))) * wave))));
        double beta = Sqrt(Sqrt(3 * stiffness / (4 * _e * inertia))), b = beta * _length / 2, q = PI * _length / wave, k = 2 * PI / (beta * wave);
        var correction = Abs(1 - (((Cos(q) * ((Sin(b) * Cosh(b)) + (Cos(b) * Sinh(b)))) + (k * Sin(q) * Sin(b) * Sinh(b))) / ((Sinh(b) * Cosh(b)) + (Sin(b) * Cos(b)))));

        var displacement = 2 / Square(PI) * Clamp(0.08 + (0.92 * (period - 0.1) / 0.6), 0.08, 1) * period * Cos(PI * depth / (2 * thickness));
        var bending = transfer * 2 * Square(PI) * _d * displacement / Square(wave) * _e;
        var stress = pressureStress + trafficStress + Sqrt(Square(PI * _d * _friction * _length / (2 * area)) + Square(correction * bending));
        var extension = serviceExtension + (PI * displacement / wave * _length);
        return (stress / _proof) + (extension / _maxExtension) + (4 * Square(PI) * _length * displacement / Square(wave) / _maxAngle);
    }

    private static double Square(double x) => x * x;
}
