namespace Eos.Plugins.OcpCrystal;

/// <summary>Two charges of a mixture, Zᵢ &lt; Zⱼ.</summary>
/// <param name="LightCoupling">Γᵢ/Γₑ = Zᵢ^(5/3).</param>
/// <param name="Ratio">R = Zⱼ/Zᵢ.</param>
/// <param name="RatioToFiveThirds">R^(5/3).</param>
internal readonly record struct ChargePair(double LightCoupling, double Ratio, double RatioToFiveThirds);
