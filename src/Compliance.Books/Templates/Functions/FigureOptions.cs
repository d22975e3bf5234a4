using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;

namespace Compliance.Books.Templates.Functions;

/// <summary>What the functions of all figures share.</summary>
internal static class FigureOptions
{
    /// <summary>Runs the call's block on a figure, then puts the figure in the book under the call's caption.</summary>
    public static void Draw(this Call call, object figure, Func<Drawing> draw)
    {
        if (call.Run.Figure is not null)
            throw new TemplateException(new("図の中に図は置けません。", "A figure cannot hold another."), new("前の図を end で閉じてください。", "Close the first with end."));
        call.Run.Figure = figure;
        call.RunBlock();
        call.Run.Figure = null;
        call.Book.AddFigure(draw(), call[0].Text());
    }

    public static T Inside<T>(this Call call, string figure)
        where T : class => call.Run.Figure as T ?? throw Outside(call, figure);

    public static TemplateException Outside(Call call, string figure) =>
        new(new($"{call.Function.Name} は wrap {figure} … end の中で使います。", $"{call.Function.Name} belongs inside wrap {figure} … end."));

    public static Stroke? Pen(this Call call, Stroke? otherwise) => call["pen"].OneOf(
        otherwise, ("solid", Pens.Solid), ("thin", Pens.Thin), ("faint", Pens.Faint), ("bold", Pens.Bold), ("heavy", Pens.Heavy), ("dashed", Pens.Dashed),
        ("dotted", Pens.Dotted), ("chain", Pens.Chain), ("limit", Pens.Limit), ("none", null));

    public static Marker? Marker(this Call call) => call["marker"].OneOf<Marker?>(
        null, ("dot", Figures.Marker.Dot), ("ring", Figures.Marker.Ring), ("square", Figures.Marker.Square), ("triangle", Figures.Marker.Triangle),
        ("diamond", Figures.Marker.Diamond), ("cross", Figures.Marker.Cross));

    /// <summary>An axis named by an id takes that value's label, symbol and unit; any other text is its title.</summary>
    public static Axis Axis(this Call call)
    {
        var definition = call[0].Value is string id ? call.Sheet.Case.Ruleset.Find(id) : null;
        var unit = call["unit"].IsGiven || definition is null ? NumberFunctions.UnitOf(call["unit"]) : definition.Unit;
        var title = call["title"].IsGiven ? call["title"].Text() : definition is null ? call[0].Text() : Named(call.Sheet, definition);
        return AxisOf(title, unit) with
        {
            Min = call["min"].IsGiven ? call["min"].Within(-1e30, 1e30, 0) : null,
            Max = call["max"].IsGiven ? call["max"].Within(-1e30, 1e30, 0) : null,
            Log = call["log"].Flag(),
            Reversed = call["reversed"].Flag(),
        };
    }

    public static Axis AxisOf(List<Inline> title, Unit unit) =>
        new([.. title, .. Cells.Plain(unit.Display == "" ? "" : $" ({unit.Display})")]) { Factor = unit.Factor };

    public static List<Inline> Named(CaseSheet sheet, Definition definition) =>
        Cells.Joined(" ", sheet.Book.Words(definition.Label), sheet.Symbol(definition));
}
