namespace Eos.Comparisons;

/// <summary>The points at which one model is liquid and another solid, and the box around them.</summary>
public sealed record PhaseDisagreement
{
    /// <summary>The name of the model that is liquid there.</summary>
    public required string Liquid { get; init; }

    /// <summary>The name of the model that is solid there.</summary>
    public required string Solid { get; init; }

    /// <summary>How many points there are.</summary>
    public required long Points { get; init; }

    /// <summary>Their lowest and highest density, in g/cm³.</summary>
    public required Interval Density { get; init; }

    /// <summary>Their lowest and highest temperature, in K.</summary>
    public required Interval Temperature { get; init; }

    internal static PhaseDisagreement Nowhere(Model liquid, Model solid) =>
        new()
        {
            Liquid = liquid.Name,
            Solid = solid.Name,
            Points = 0,
            Density = new(double.MaxValue, 0),
            Temperature = new(double.MaxValue, 0),
        };

    internal PhaseDisagreement With(double density, double temperature) =>
        this with
        {
            Points = Points + 1,
            Density = Density.Including(density),
            Temperature = Temperature.Including(temperature),
        };
}
