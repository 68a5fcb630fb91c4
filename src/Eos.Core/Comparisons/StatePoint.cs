namespace Eos.Comparisons;

/// <summary>A point of the plane of density and temperature.</summary>
/// <param name="Density">In g/cm³.</param>
/// <param name="Temperature">In K.</param>
public sealed record StatePoint(double Density, double Temperature);
