namespace Eos.Comparisons;

/// <summary>The points at which one model is liquid and another solid, and the box around them.</summary>
public sealed record PhaseDisagreement
{
    /// <summary>The model that is liquid there.</summary>
    public required Model Liquid { get; init; }

    /// <summary>The model that is solid there.</summary>
    public required Model Solid { get; init; }

    /// <summary>How many points there are.</summary>
    public long Points { get; private init; }

    /// <summary>Their lowest and highest density, in g/cm³.</summary>
    public (double Low, double High) Density { get; private init; } = (double.MaxValue, 0);

    /// <summary>Their lowest and highest temperature, in K.</summary>
    public (double Low, double High) Temperature { get; private init; } = (double.MaxValue, 0);

    internal PhaseDisagreement With(double density, double temperature) =>
        this with
        {
            Points = Points + 1,
            Density = (Math.Min(Density.Low, density), Math.Max(Density.High, density)),
            Temperature = (Math.Min(Temperature.Low, temperature), Math.Max(Temperature.High, temperature)),
        };
}
