namespace Eos.Formulas;

/// <summary>What one step of a compiled formula does, with its operands a to d and its constant k.</summary>
internal enum Operation
{
    /// <summary>k.</summary>
    Constant,

    /// <summary>The input number k, which the caller supplies.</summary>
    Input,
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>a + k.</summary>
    AddConstant,

    /// <summary>k a.</summary>
    MultiplyByConstant,

    /// <summary>k/a.</summary>
    DivideConstant,

    /// <summary>aᵇ, for a ≥ 0.</summary>
    Power,

    /// <summary>aᵏ, for a ≥ 0.</summary>
    PowerOfConstant,
    Sqrt,
    Exp,
    ExpM1,
    Log,
    Log1P,
    Tanh,
    Atan,
    Asinh,

    /// <summary>c where a &lt; b, otherwise d.</summary>
    IfLess,

    /// <summary>a times the number fraction b; 0 where that species is absent, whatever a is.</summary>
    Weigh,
}
