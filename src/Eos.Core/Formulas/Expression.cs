namespace Eos.Formulas;

/// <summary>A formula or a piece of one, as it is written.</summary>
/// <param name="Offset">Where a message about it points, in the formula's text.</param>
/// <param name="Operands">The pieces that it is made of.</param>
internal abstract record Expression(int Offset, Expression[] Operands)
{
    /// <summary>How many levels it has. It is limited, so that walking through it cannot overflow a stack.</summary>
    public int Depth { get; } = 1 + Operands.Select(operand => operand.Depth).DefaultIfEmpty().Max();

    /// <summary>The names that it uses, from left to right.</summary>
    public IEnumerable<Name> Names => this is Name name ? [name] : Operands.SelectMany(operand => operand.Names);
}

internal sealed record Number(int Offset, double Value) : Expression(Offset, []);

internal sealed record Name(int Offset, string Text) : Expression(Offset, []);

/// <summary>A function, or one of + - * / ^. A leading minus has one operand.</summary>
internal sealed record Call(int Offset, string Function, Expression[] Operands) : Expression(Offset, Operands);

/// <summary>As a &lt; b, or a chain such as a &lt; b &lt;= c, in which every link must hold.</summary>
internal sealed record Condition(int Offset, string[] Relations, Expression[] Operands) : Expression(Offset, Operands);

/// <summary>Two conditions, joined by <c>and</c> or <c>or</c>.</summary>
internal sealed record Junction(int Offset, string Word, Expression[] Operands) : Expression(Offset, Operands);
