using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Networks.Columns;

/// <summary>A column that gives an input.</summary>
/// <param name="UnitText">The unit of its bare numbers, as the heading or the project writes it.</param>
internal sealed record InputColumn(int Index, InputTarget Target, string? UnitText, ReadOptions Options)
{
    /// <summary>Null, with an error in the bag, if the unit does not fit the input.</summary>
    public static InputColumn? Create(int index, InputTarget target, string? unitText, bool hasDecimalComma, Place place, DiagnosticBag bag)
    {
        if (unitText is null || target.Input.Kind != InputKind.Quantity)
            return new InputColumn(index, target, null, new ReadOptions(null, hasDecimalComma));
        var read = UnitReader.Read(unitText, target.Input.Unit);
        if ((read.Error ?? read.Warning) is { } said)
            bag.Add(said with { Place = place, Path = target.Path, Label = target.Input.Label });
        return read.Unit is null ? null : new InputColumn(index, target, unitText, new ReadOptions(read.Unit, hasDecimalComma));
    }

    public Reading Read(ReadOnlySpan<char> cell) => InputReader.Read(Target.Input, cell, Options, Math.Max(Target.Item, 0));

    /// <summary>A good cell as a project file must write it to mean the same: as typed if that will do, or else with the column's unit.</summary>
    public string ForProject(ReadOnlySpan<char> cell)
    {
        var (typed, value) = (cell.Trim().ToString(), Read(cell).Value);
        var pointed = Spelling.Fold(typed).Replace(',', '.');
        string[] spellings = [typed, $"{typed} {UnitText}", pointed, $"{pointed} {UnitText}"];
        return Array.Find(spellings, text => InputReader.Read(Target.Input, text).Value == value) ?? Units.Write(value, Target.Input.Unit);
    }
}
