using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Expressions;

/// <summary>An expression as written, before its names mean anything.</summary>
internal abstract record Syntax;

internal sealed record NumberSyntax(double Value, string Written, Unit? Unit = null) : Syntax;

internal sealed record NameSyntax(string Name) : Syntax;

/// <summary>An option of a choice, written in quotes.</summary>
internal sealed record OptionSyntax(string Id) : Syntax;

/// <param name="Operator">- or not</param>
internal sealed record UnarySyntax(string Operator, Syntax Operand) : Syntax;

internal sealed record BinarySyntax(string Operator, Syntax Left, Syntax Right) : Syntax;

internal sealed record CallSyntax(string Function, IReadOnlyList<Syntax> Arguments) : Syntax;

/// <summary>A fault in an expression. Whoever knows the file and line turns it into a diagnostic.</summary>
internal sealed class ExpressionException(Localized fault, Localized? cure = null) : Exception(fault.En)
{
    public Localized Fault => fault;

    public Localized? Cure => cure;
}
