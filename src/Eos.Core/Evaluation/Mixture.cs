using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation;

/// <summary>The number-weighted means of a composition.</summary>
internal struct Mixture<TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    /// <summary>⟨A⟩.</summary>
    public TPlain A;

    /// <summary>⟨Z⟩.</summary>
    public TPlain Z;

    /// <summary>⟨Z^(5/3)⟩.</summary>
    public TPlain ZFiveThirds;

    /// <summary>⟨Z²⟩.</summary>
    public TPlain ZSquared;

    /// <summary>⟨Z^(7/3)⟩.</summary>
    public TPlain ZSevenThirds;

    /// <summary>⟨Z/A⟩.</summary>
    public TPlain ZOverA;

    /// <summary>Ions per gram.</summary>
    public TPlain IonsPerGram;

    /// <summary>The lanes whose fractions are not negative and sum to 1.</summary>
    public LaneMask IsValid;

    /// <summary>Takes the means, and writes the composition's number fractions.</summary>
    /// <param name="massFractions">Those of the species that are present, in their order.</param>
    /// <param name="composition">It has been told which those are.</param>
    public void Average<T>(ReadOnlySpan<TPlain> massFractions, KnownComposition<T> composition)
        where T : unmanaged, IJet<T, TPlain>
    {
        IonFactors[] species = composition.Species;
        ReadOnlySpan<int> present = composition.Present;
        Span<T> fractions = composition.Fractions;

        TPlain mass = 0;
        TPlain moles = 0;
        LaneMask negative = default;
        for (int k = 0; k < present.Length; k++)
        {
            negative |= massFractions[k] < 0;
            mass += massFractions[k];
            moles += massFractions[k] * species[present[k]].OverA;
        }

        IsValid = !negative & (mass > Limits.MinFractionSum) & (mass < Limits.MaxFractionSum);
        TPlain overMoles = 1 / moles;
        TPlain z = 0;
        TPlain fiveThirds = 0;
        TPlain squared = 0;
        TPlain sevenThirds = 0;
        TPlain zOverA = 0;
        for (int k = 0; k < present.Length; k++)
        {
            IonFactors ion = species[present[k]];
            TPlain x = massFractions[k] * ion.OverA * overMoles;
            fractions[present[k]] = T.Constant(x);
            z += x * ion.Z;
            fiveThirds += x * ion.FiveThirds;
            squared += x * (ion.Z * ion.Z);
            sevenThirds += x * ion.SevenThirds;
            zOverA += x * (ion.Eta * ion.Eta);
        }

        A = mass * overMoles;
        Z = z;
        ZFiveThirds = fiveThirds;
        ZSquared = squared;
        ZSevenThirds = sevenThirds;
        ZOverA = zOverA;
        IonsPerGram = 1 / (A * PhysicalConstants.AtomicMassUnit);
    }
}
