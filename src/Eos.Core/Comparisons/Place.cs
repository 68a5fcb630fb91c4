namespace Eos.Comparisons;

/// <summary>A point of a comparison, as the first model found it.</summary>
internal sealed record Place(double Rho, double Temperature, double[] Fractions, bool PhasesDiffer);
