namespace Eos.Equilibrium;

/// <summary>
/// The solid that a liquid first freezes into. Where there is none, the numbers are NaN and the flags have
/// <see cref="Validity.NoSolution"/>.
/// </summary>
public sealed class FirstSolid
{
    internal FirstSolid(int species)
    {
        MassFractions = [.. Enumerable.Repeat(double.NaN, species)];
        NumberFractions = MassFractions;
    }

    /// <summary>The temperature at which it forms, in K.</summary>
    public double Temperature { get; internal init; } = double.NaN;

    /// <summary>The liquid's coupling Γ at that temperature.</summary>
    public double Gamma { get; internal init; } = double.NaN;

    /// <summary>The heat given off, in kT per ion of the solid.</summary>
    public double LatentHeat { get; internal init; } = double.NaN;

    /// <summary>ρ_solid/ρ_liquid − 1. The crystal floats where it is negative.</summary>
    public double DensityContrast { get; internal init; } = double.NaN;

    /// <summary>Its composition by mass, in the order of the species.</summary>
    public IReadOnlyList<double> MassFractions { get; internal init; }

    /// <summary>Its composition by number.</summary>
    public IReadOnlyList<double> NumberFractions { get; internal init; }

    /// <summary>
    /// The flags of both phases; <see cref="Validity.SeveralSolutions"/> where another solid is within 0.005 kT per
    /// ion; and <see cref="Validity.FitRange"/> where the fits favour a false crystal.
    /// </summary>
    public Validity Flags { get; internal init; }

    /// <summary>In sentences: why there is no solid and what to do about it, or what its rival is.</summary>
    public IReadOnlyList<string> Notes => [.. Remarks.Select(remark => remark.ToString())];

    internal IReadOnlyList<Remark> Remarks { get; init; } = [];
}
