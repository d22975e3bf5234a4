using System.Text.Json;

namespace Compliance.Books.Verifying;

/// <summary>Compares two results in JSON. They hold unrounded numbers, whose last digits depend on the platform's mathematics library.</summary>
internal static class ResultComparer
{
    /// <summary>A search for a peak finds its place only to about the square root of the machine's precision.</summary>
    private const double Relative = 1e-7;

    private const double Absolute = 1e-12;

    /// <summary>A solver's residual is nothing but rounding noise, so only its smallness can be reproduced.</summary>
    private const double Residual = 1e-6;

    public static bool Same(byte[] found, byte[] wanted)
    {
        Utf8JsonReader left = new(found), right = new(wanted);
        try
        {
            for (var floor = Absolute; right.Read(); floor = right.ValueSpan.SequenceEqual("residual"u8) ? Residual : Absolute)
            {
                if (!left.Read() || left.TokenType != right.TokenType)
                    return false;
                var close = right.TokenType == JsonTokenType.Number && left.TryGetDouble(out var number)
                    && Math.Abs(number - right.GetDouble()) <= (Relative * Math.Abs(right.GetDouble())) + floor;
                if (!close && !left.ValueSpan.SequenceEqual(right.ValueSpan))
                    return false;
            }

            return !left.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
