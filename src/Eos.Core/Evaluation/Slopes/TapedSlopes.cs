using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation.Slopes;

/// <summary>
/// The composition derivatives of any term, from its own formula run on <see cref="Taped{T}"/> numbers.
/// </summary>
/// <param name="term">The term.</param>
/// <param name="followsElectrons">
/// Whether the tape also follows the change of the electron density, and does not rely on the term's own ∂F/∂V for it.
/// </param>
internal sealed class TapedSlopes<T, TPlain>(IFreeEnergyTerm term, bool followsElectrons) : TermSlopes<T, TPlain>
    where T : unmanaged, IReal<T>, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // An absent species is given this fraction. Formulas that are 0/0 at zero then give their one-sided limit.
    private const double Trace = 1e-140;

    // Two slopes are the same where they agree to this share, or to this many kT.
    private const double SameShare = 1e-12;
    private const double SameInKT = 1e-30;

    private static readonly int[] EverySpecies = [.. Enumerable.Range(0, Limits.Species)];

    private readonly FreeEnergy _freeEnergy = term.FreeEnergy;
    private readonly bool _isLogarithmic = term.Traits.HasFlag(TermTraits.LogarithmicInFractions);

    private delegate Taped<T> FreeEnergy(in Plasma<Taped<T>> plasma);

    public override void Compute(in Plasma<T> plasma, int[] wanted, Span<T> slopes)
    {
        Differentiate(plasma, plasma.Fractions, slopes);
        foreach (int j in wanted)
        {
            if (Absence.Of(plasma.Fractions[j]).Any)
            {
                TakeLimits(plasma, wanted, slopes);
                return;
            }
        }
    }

    /// <summary>
    /// Gives each absent species the slope that it has as the only trace. Mostly one pass serves them all. But in a
    /// pure plasma, a mixing rule may depend on the traces' proportions; a second pass with other proportions shows
    /// that, and those species then get a pass each.
    /// </summary>
    private void TakeLimits(in Plasma<T> plasma, int[] wanted, Span<T> slopes)
    {
        int count = slopes.Length;
        var scratch = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(3 * count)], 3 * count);
        Span<T> ofEqualTraces = scratch.Values[..count];
        Span<T> ofUnequalTraces = scratch.Values[count..(2 * count)];
        Span<T> ofOneTrace = scratch.Values[(2 * count)..];
        DifferentiateWithTraces(plasma, wanted, areEqual: true, ofEqualTraces);
        DifferentiateWithTraces(plasma, wanted, areEqual: false, ofUnequalTraces);
        foreach (int j in wanted)
        {
            LaneMask absent = Absence.Of(plasma.Fractions[j]);
            slopes[j] = T.Select(absent, ofEqualTraces[j], slopes[j]);

            LaneMask feelsOthers = absent & !AreSame(ofEqualTraces[j], ofUnequalTraces[j], plasma.KT);
            if (feelsOthers.Any)
            {
                DifferentiateWithTraces(plasma, [j], areEqual: true, ofOneTrace);
                slopes[j] = T.Select(feelsOthers, ofOneTrace[j], slopes[j]);
            }
        }

        scratch.Return();
    }

    private void DifferentiateWithTraces(in Plasma<T> plasma, ReadOnlySpan<int> species, bool areEqual, Span<T> slopes)
    {
        var fractions = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(slopes.Length)], slopes.Length);
        plasma.Fractions.CopyTo(fractions.Values);
        foreach (int j in species)
        {
            double trace = areEqual ? Trace : Trace * (1 + j);
            fractions.Values[j] = T.Select(Absence.Of(plasma.Fractions[j]), trace, plasma.Fractions[j]);
        }

        Differentiate(plasma, fractions.Values, slopes);
        fractions.Return();
    }

    private void Differentiate(in Plasma<T> plasma, ReadOnlySpan<T> fractions, Span<T> slopes)
    {
        int count = fractions.Length;
        var composition = KnownComposition<Taped<T>>.Borrow();

        // An absent species has a slope too, so every sum must visit it.
        composition.Start(plasma.Factors, EverySpecies.AsSpan(0, count), isUniform: false);
        Span<Taped<T>> variables = composition.Fractions;
        using Tape<T>.Recording recording = Tape<T>.OfThisThread.Start();
        for (int j = 0; j < count; j++)
        {
            variables[j] = recording.Variable(fractions[j]);
        }

        Taped<T> meanZ = recording.Variable(plasma.MeanZ);
        Taped<T> logVolume = recording.Variable(0);
        Electrons<Taped<T>> electrons;
        if (followsElectrons)
        {
            ElectronVariables.AsFunctionsOfVolume(plasma.Electrons, logVolume.Place, out electrons);
        }
        else
        {
            ElectronVariables.AsConstants(plasma.Electrons, out electrons);
        }

        Taped<T> freeEnergy = _freeEnergy(new(in electrons, in meanZ, composition));
        recording.Differentiate(freeEnergy);

        for (int j = 0; j < count; j++)
        {
            slopes[j] = recording.SlopeBy(variables[j]);
        }

        KeepSumOfFractions(fractions, slopes);
        T byMeanZ = recording.SlopeBy(meanZ);
        if (followsElectrons)
        {
            // At fixed ion density, ln(1/nₑ) falls as ln⟨Z⟩ rises. The total already has the term's own share of that.
            byMeanZ -= (recording.SlopeBy(logVolume) - ByLogVolume(freeEnergy.Value)) / plasma.MeanZ;
        }

        for (int j = 0; j < count; j++)
        {
            slopes[j] += T.Scale(byMeanZ, plasma.Factors[j].Z - plasma.MeanZ);
        }

        composition.Return();
    }

    /// <summary>V ∂f/∂V, with its first derivatives.</summary>
    private static T ByLogVolume(in T jet)
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(jet);
        T withVolume = T.Scale(T.Logarithm(0, 1, 0), T.Constant(f.ByV + f.ByVV));
        T withTemperature = T.Scale(T.Logarithm(0, 0, 1), T.Constant(f.ByVT));
        return T.Constant(f.ByV) + withVolume + withTemperature;
    }

    /// <summary>The slope of x ln x follows the size of a trace, so of such a term only U and P are compared.</summary>
    private LaneMask AreSame(in T one, in T other, in T kT)
    {
        TPlain overKT = 1 / T.Components(kT).Value;
        T scaled = T.Scale(one, T.Constant(overKT));
        T difference = T.Scale(one - other, T.Constant(overKT));
        ref readonly Derivatives<TPlain> f = ref T.Components(scaled);
        ref readonly Derivatives<TPlain> d = ref T.Components(difference);

        TPlain ofEnergy = d.Value - d.ByT;
        TPlain ofEntropy = _isLogarithmic ? 0 : d.ByT;
        TPlain squaredDistance = ofEnergy * ofEnergy + ofEntropy * ofEntropy + d.ByV * d.ByV;
        TPlain squaredSize = f.Value * f.Value + f.ByT * f.ByT + f.ByV * f.ByV;
        return squaredDistance < SameShare * SameShare * squaredSize + SameInKT * SameInKT;
    }
}
