namespace Eos.Equilibrium;

/// <summary>
/// The solid that a liquid first freezes into, as its number fraction of the second species. Γ is the liquid's.
/// </summary>
internal sealed record Coexistence(double SolidFraction, double Temperature, double Gamma, Validity Flags);
