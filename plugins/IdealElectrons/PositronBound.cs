using System.Runtime.CompilerServices;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// An upper bound on ln(n₊/n) that needs no tiles. Few positrons are a classical gas at χ₊ = −χ − 2/τ, so
/// ln(n₊/n) = −2/τ − χ − χ_classical(n), and both χ have a lower bound in closed form.
/// </summary>
internal static class PositronBound
{
    // ½ ln(9π/2): slow classical electrons have χ = ln(x_r³/τ^(3/2)) less this.
    private const double LogClassicalScale = 1.3244036413128372;

    // Where kT is below E_F, χ is below E_F/kT by at most 2.78, as in an ultrarelativistic gas at kT = E_F.
    private const double MostChiDeficit = 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogShare<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        // Relativity lowers a classical gas's χ by less than 15τ/8, and no gas has a lower χ than a classical one.
        T leastClassicalChi = 3 * e.LogXr - 1.5 * e.LogTau - LogClassicalScale - 15.0 / 8 * e.Tau;
        T fermiOverKT = e.Xr * e.Xr / ((1 + e.LorentzFactor) * e.Tau);
        T leastChi = T.Select(fermiOverKT > 1, fermiOverKT - MostChiDeficit, leastClassicalChi);
        return -2 / e.Tau - leastChi - leastClassicalChi;
    }
}
