using Compliance.Engine.Diagnostics;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>Reads one input's value with all its checks, alike from a file, an option, a cell or a form.</summary>
internal static class InputReader
{
    /// <summary>The value for the input's slot. Diagnostics have the input's path and label, but no place.</summary>
    /// <param name="item">Which item of its list, for the path.</param>
    public static Reading Read(InputDefinition input, ReadOnlySpan<char> text, ReadOptions options = default, int item = 0) => input.Kind switch
    {
        InputKind.Quantity => Check(input, Quantity(input, text, options), item),
        InputKind.Choice => Named(ChoiceReader.Read(text, input.Choices), input, item),
        _ => new Reading(1),
    };

    /// <summary>Holds a quantity that is already in SI to the input's ranges.</summary>
    public static Reading Check(InputDefinition input, Reading reading, int item = 0)
    {
        if (reading.Error is null && !Holds(input.Allowed, reading.Value))
            reading = Reading.Failed(Impossible(input, reading.Value));
        else if (reading.Error is null && !Holds(input.Plausible, reading.Value))
            reading = reading with { Warning = Implausible(input, reading) };
        return Named(reading, input, item);
    }

    /// <summary>Bounds in words: <c>more than 0 m and at most 50 m</c>; null if there are none.</summary>
    public static Localized? Describe(Bounds bounds, Unit unit)
    {
        var (min, max) = (bounds.Min is { } low ? Units.Write(low, unit) : null, bounds.Max is { } high ? Units.Write(high, unit) : null);
        Localized? from = min is null ? null : bounds.MinIsExclusive ? new($"{min} 超", $"more than {min}") : new($"{min} 以上", $"at least {min}");
        Localized? to = max is null ? null : bounds.MaxIsExclusive ? new($"{max} 未満", $"less than {max}") : new($"{max} 以下", $"at most {max}");
        return from is null || to is null ? from ?? to
            : new($"{from.Ja} {to.Ja}", bounds.MinIsExclusive || bounds.MaxIsExclusive ? $"{from.En} and {to.En}" : $"{min} to {max}");
    }

    // 0.00414 can only be a strain of 0.414 %, but a fines content of 0.5 is as likely 0.5 % as 50 %.
    private static Reading Quantity(InputDefinition input, ReadOnlySpan<char> text, ReadOptions options)
    {
        var reading = QuantityReader.Read(text, input.Unit, options);
        if (input.Unit.Name != "%" || options.ColumnUnit is not null || reading is not { Error: null, Warning: null, Value: not 0 })
            return reading;
        var asPercent = reading.Value * input.Unit.Factor;
        if (!char.IsNumber(text.TrimEnd()[^1]) || !Holds(input.Allowed, asPercent) || !Holds(input.Plausible, asPercent))
            return reading;
        var (read, other) = (Units.Write(reading.Value, input.Unit), Units.Write(asPercent, input.Unit));
        var doubt = new Diagnostic(
            new($"単位のない数値を比とみなし、{read} として読みました。", $"The bare number was read as a plain ratio: {read}."),
            new($"「{read}」か「{other}」のように % を付けて書いてください。", $"Write '{read}' or '{other}', whichever is meant."));
        return reading with { Warning = doubt with { IsWarning = true } };
    }

    private static bool Holds(Bounds bounds, double value) =>
        (bounds.Min is not { } min || (bounds.MinIsExclusive ? value > min : value >= min))
        && (bounds.Max is not { } max || (bounds.MaxIsExclusive ? value < max : value <= max));

    private static Reading Named(Reading reading, InputDefinition input, int item) => reading is { Error: null, Warning: null }
        ? reading
        : new Reading(reading.Value, Named(reading.Error, input, item), Named(reading.Warning, input, item));

    private static Diagnostic? Named(Diagnostic? diagnostic, InputDefinition input, int item) =>
        diagnostic is null ? null : diagnostic with { Path = input.PathAt(item), Label = input.Label };

    private static Diagnostic Impossible(InputDefinition input, double value)
    {
        var (shown, range) = (Units.Write(value, input.Unit), Describe(input.Allowed, input.Unit)!);
        return new Diagnostic(
            value < 0 && input.Allowed.Min >= 0 ? new($"負の値（{shown}）にはできません。", $"It cannot be negative, but is {shown}.")
                : new($"{shown} は取り得る範囲の外です。", $"{shown} is outside the allowed range."),
            PercentCure(input, input.Allowed, value) ?? new($"{range.Ja}の値を書いてください。", $"Write a value that is {range.En}."));
    }

    private static Diagnostic Implausible(InputDefinition input, Reading reading)
    {
        var (shown, range) = (Units.Write(reading.Value, input.Unit), Describe(input.Plausible, input.Unit)!);
        var earlier = reading.Warning?.Message;
        return new Diagnostic(
            new($"{earlier?.Ja}{shown} は通常の範囲（{range.Ja}）の外です。", $"{earlier?.En} {shown} is outside the plausible range ({range.En}).".TrimStart()),
            PercentCure(input, input.Plausible, reading.Value) ?? new("数値と単位を確認してください。", "Check the number and its unit."))
        { IsWarning = true };
    }

    private static Localized? PercentCure(InputDefinition input, Bounds bounds, double value) =>
        input.Unit.Name is "%" or "μ" && value > bounds.Max && Holds(bounds, value * input.Unit.Factor)
            && Units.Write(value * input.Unit.Factor, input.Unit) is var meant
            ? new($"単位のない数値は比として読みます。{meant} のつもりなら「{meant}」と書いてください。", $"A bare number is a plain ratio. If {meant} is meant, write '{meant}'.")
            : null;
}
