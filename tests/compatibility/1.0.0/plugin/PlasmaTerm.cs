using Eos;

namespace Probe;

internal sealed class PlasmaTerm(TermOptions options) : IFreeEnergyTerm
{
    private readonly double _sign = options.Choice("sign") == "plus" ? 1 : -1;
    private readonly double _scale = options.Number("scale") ?? 1;

    public TermTraits Traits => TermTraits.Jumps;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        ref readonly Electrons<T> electrons = ref plasma.Electrons;
        T sum = electrons.Gamma + electrons.SqrtGamma + electrons.LogGamma + electrons.CoulombEnergy / electrons.KT;
        sum += electrons.Rs + electrons.LogXr + electrons.LorentzFactor;
        sum += electrons.Tau + electrons.LogTau + electrons.Theta;
        sum += plasma.Volume / electrons.Volume + plasma.MeanZ + plasma.Fractions[0] * plasma.Ion(0).Eta;
        sum += T.Apply(default(Elementary), electrons.Xr);
        sum += Product(electrons.Xr, electrons.Gamma);
        sum += Branches(electrons.Xr);

        Span<T> powers = stackalloc T[2];
        T.Apply(default(SquareAndCube), electrons.Xr, powers);
        sum += powers[0] - powers[1];
        T.ApplyToValues(default(SquareAndCube), [electrons.Xr], powers);
        sum += powers[0] / 2;

        return 1e-3 * _sign * _scale * plasma.KT * sum;
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        inspection.Raise(Validity.FitRange, plasma.Electrons.Xr > 2);
        inspection.Columns[0] = plasma.Electrons.Theta;
        inspection.Columns[1] = inspection.ReducedFreeEnergy + inspection.ReducedPressure;
    }

    private static T Product<T>(in T x, in T y)
        where T : unmanaged, IReal<T>
    {
        var partials = new Partials<T>
        {
            Value = x * y,
            X = y,
            Y = x,
            XX = 0,
            XY = 1,
            YY = 0,
        };
        return T.Chain(x, y, partials);
    }

    private static T Branches<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        LaneMask inside = (x > 0.5) & (x < 1);
        LaneMask everywhere = inside | !inside;
        if (!everywhere.All || !everywhere.Any || !everywhere[T.Width - 1] || everywhere.Bits == 0)
        {
            throw new InvalidOperationException("a mask and its complement do not cover the lanes");
        }

        Span<double> lanes = stackalloc double[LaneMask.MaxWidth];
        T.Store(x, lanes);
        return T.Select(inside, T.Scale(x, T.Load(lanes)), -x);
    }

    private readonly struct Elementary : IFunction
    {
        public T Of<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            T sum = T.Sqrt(x) + T.Pow(x, 1.5) + T.Polynomial(x, [1, 2, 3]);
            sum += T.Exp(-x) + T.ExpM1(-x) + T.Log(x) + T.Log1P(x) + T.Atan(x) + T.Tanh(x);
            return sum + (1 + x) * (x - 3) + (2 - x) / (x + 4) + x * 5 + 6 / x;
        }
    }

    private readonly struct SquareAndCube : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T x = arguments[0];
            results[0] = x * x;
            results[1] = x * x * x;
        }
    }
}
