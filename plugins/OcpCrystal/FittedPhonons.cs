namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// Baiko, Potekhin and Yakovlev 2001 (docs/physics.md#ocp-crystal): f_th = Σ ln(1 − e^(−αᵢη)) − A(η)/B(η).
/// </summary>
internal readonly struct FittedPhonons(Lattice lattice) : IFunction
{
    public T Of<T>(in T eta)
        where T : unmanaged, IReal<T>
    {
        // One logarithm of the product is faster than three.
        T modes = T.Log(
            -T.ExpM1(-lattice.Alpha1 * eta) * T.ExpM1(-lattice.Alpha2 * eta) * T.ExpM1(-lattice.Alpha3 * eta)
        );
        return modes - T.Polynomial(eta, lattice.A) / T.Polynomial(eta, lattice.B);
    }
}
