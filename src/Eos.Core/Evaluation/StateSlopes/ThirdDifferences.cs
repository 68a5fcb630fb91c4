using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation.StateSlopes;

/// <summary>The third derivatives of a term that has none, by finite differences of its second ones.</summary>
internal sealed class ThirdDifferences<T, TPlain>(BoundModel model)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // In ln V and ln T. It leaves an error near 1e-8, of bias and of rounding alike.
    private const double Step = 1e-4;

    // A smooth function's slopes on the two sides differ by about a step. Beyond this share, one side has a jump.
    private const double MostDisagreement = 1e-2;

    private readonly TermSet<T> _terms = new(model);

    /// <summary>A jet that has the third derivatives alone.</summary>
    public CubicJet<TPlain> Of(int term, in PointSet<T, TPlain> points, in Plasma<T> plasma)
    {
        Derivatives<TPlain> here = Shifted(term, points, plasma, logVolume: 0, logTemperature: 0);
        Derivatives<TPlain> denser = Shifted(term, points, plasma, logVolume: -Step, logTemperature: 0);
        Derivatives<TPlain> thinner = Shifted(term, points, plasma, logVolume: Step, logTemperature: 0);
        Derivatives<TPlain> colder = Shifted(term, points, plasma, logVolume: 0, logTemperature: -Step);
        Derivatives<TPlain> hotter = Shifted(term, points, plasma, logVolume: 0, logTemperature: Step);

        // The mixed ones come from the thermal derivatives, which hold no large cold part.
        return new()
        {
            ByVVV = Slope(denser.ByVV, here.ByVV, thinner.ByVV) - 2 * here.ByVV,
            ByVVT = Slope(denser.ByVT, here.ByVT, thinner.ByVT) - here.ByVT,
            ByVTT = Slope(denser.ByTT, here.ByTT, thinner.ByTT),
            ByTTT = Slope(colder.ByTT, here.ByTT, hotter.ByTT) - 2 * here.ByTT,
        };
    }

    /// <summary>The central difference; beside a jump, the difference on the other side.</summary>
    private static TPlain Slope(in TPlain below, in TPlain here, in TPlain above)
    {
        TPlain backward = (here - below) / Step;
        TPlain forward = (above - here) / Step;
        TPlain gentler = TPlain.Select(Size(backward) < Size(forward), backward, forward);
        LaneMask isSmooth = Size(forward - backward) < MostDisagreement * (Size(gentler) + Size(here));
        return TPlain.Select(isSmooth, 0.5 * (backward + forward), gentler);
    }

    private static TPlain Size(in TPlain x) => TPlain.Select(x < 0, -x, x);

    private Derivatives<TPlain> Shifted(
        int term,
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        double logVolume,
        double logTemperature
    )
    {
        TPlain density = points.ElectronDensity * Math.Exp(-logVolume);
        TPlain temperature = points.Temperature * Math.Exp(logTemperature);
        ElectronVariables.At(density, temperature, out Electrons<T> electrons);
        var shifted = new Plasma<T>(in electrons, in plasma.MeanZ, plasma.Composition);
        return T.Components(_terms.FreeEnergyOf(term, shifted));
    }
}
