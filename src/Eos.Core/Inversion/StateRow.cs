using System.Runtime.CompilerServices;

namespace Eos.Inversion;

/// <summary>One evaluated state: what the solver steers by, then what the caller selected.</summary>
internal readonly ref struct StateRow(ReadOnlySpan<double> values)
{
    public static readonly Quantity[] SolverColumns = SolverQuantities.InOrder();

    private readonly ReadOnlySpan<double> _values = values;

    public double Rho => this[SolverColumn.Rho];

    public double T => this[SolverColumn.T];

    public double SolidFraction => this[SolverColumn.SolidFraction];

    public double Gamma => this[SolverColumn.Gamma];

    public double F => this[SolverColumn.F];

    public double U => this[SolverColumn.U];

    public double P => this[SolverColumn.P];

    public double S => this[SolverColumn.S];

    /// <summary>The enthalpy. It is no column of its own, so that the other pairs do not pay for it.</summary>
    public double H => U + P / Rho;

    public double Cv => this[SolverColumn.Cv];

    public double Cp => Cv * Gamma1 / ChiRho;

    public double ChiT => this[SolverColumn.ChiT];

    public double ChiRho => this[SolverColumn.ChiRho];

    public double Gamma1 => this[SolverColumn.Gamma1];

    public double Gamma3 => this[SolverColumn.Gamma3];

    public double Eta => this[SolverColumn.Eta];

    public double Ionization => this[SolverColumn.Ionization];

    public double this[SolverColumn column] => _values[(int)column];

    public double this[Sought quantity]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            quantity switch
            {
                Sought.Energy => U,
                Sought.Pressure => P,
                Sought.Entropy => S,
                _ => H,
            };
    }

    /// <summary>Whether all of the mass is in this phase.</summary>
    public bool Is(Phase phase) => SolidFraction == (phase == Phase.Solid ? 1 : 0);

    /// <summary>A column of the caller's selection.</summary>
    public double Selected(int column) => _values[SolverColumns.Length + column];
}
