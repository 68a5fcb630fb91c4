namespace Eos.Plugins.OcpCrystal;

/// <summary>Two charges of a mixture, Zᵢ &lt; Zⱼ.</summary>
/// <param name="Light">The place of Zᵢ among the <see cref="Charges"/>.</param>
/// <param name="Heavy">The place of Zⱼ.</param>
/// <param name="LightCoupling">Γᵢ/Γₑ = Zᵢ^(5/3).</param>
/// <param name="Ratio">R = Zⱼ/Zᵢ.</param>
/// <param name="RatioToFiveThirds">R^(5/3).</param>
internal readonly record struct ChargePair(
    int Light,
    int Heavy,
    double LightCoupling,
    double Ratio,
    double RatioToFiveThirds
);
