namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// Two Debye modes and an Einstein mode, from Chabrier 1993 (docs/physics.md#ocp-crystal):
/// f_th = 2 ln(1 − e⁻ᵗ) − ⅔D₃(t) + ln(1 − e^(−0.899η)), with t = 0.399η.
/// </summary>
internal readonly struct DebyeEinsteinPhonons : IFunction
{
    // Both over ω_p.
    private const double DebyeFrequency = 0.399;
    private const double EinsteinFrequency = 0.899;

    public T Of<T>(in T eta)
        where T : unmanaged, IReal<T>
    {
        T t = DebyeFrequency * eta;
        T debye = T.ExpM1(-t);

        // One logarithm of the product is faster than two.
        T modes = T.Log(-debye * debye * T.ExpM1(-EinsteinFrequency * eta));
        return modes - 2.0 / 3 * DebyeFunction.D3(t);
    }
}
