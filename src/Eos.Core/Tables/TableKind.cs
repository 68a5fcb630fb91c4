namespace Eos.Tables;

/// <summary>The work that made a table.</summary>
public enum TableKind
{
    /// <summary>One model's states, as from <c>eos table</c>.</summary>
    States,

    /// <summary>Several models' states side by side, as from <c>eos compare</c>.</summary>
    Comparison,

    /// <summary>A melting curve, as from <c>eos melt</c>.</summary>
    Melting,

    /// <summary>A phase diagram, as from <c>eos phase-diagram</c>.</summary>
    PhaseDiagram,

    /// <summary>The findings of checks, as from <c>eos check</c>.</summary>
    Checks,

    /// <summary>How quantities respond to coefficients, as from <c>eos compare --sensitivity</c>.</summary>
    Sensitivity,

    /// <summary>The first solids of liquid mixtures, as from <c>eos freeze</c>.</summary>
    Freezing,
}
