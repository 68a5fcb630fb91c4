using Eos.Numbers;

namespace Eos.Evaluation;

/// <summary>The flags that follow from the state and from the model as a whole, not from one of its terms.</summary>
internal sealed class StateFlags<T, TPlain>(BoundModel model)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // Neutron drip, in g/cm³.
    private const double DripDensity = 4.3e11;

    // An omitted term is missed where it would change P or cv by more than this share.
    private const double NoticeableShare = 0.01;

    private readonly FreeEnergy[] _omitted = [.. model.Omitted.Select(each => new FreeEnergy(each.Bound.FreeEnergy))];

    private delegate T FreeEnergy(in Plasma<T> plasma);

    public void Raise(in PointSet<T, TPlain> points, in Plasma<T> plasma, Span<Validity> flags)
    {
        Raise(flags, Validity.PartlyIonized, points.Ionization < 1);
        Raise(flags, Validity.Neutrons, points.Rho > DripDensity);
        Raise(flags, Validity.PhaseForced, points.Forced);
        Raise(flags, Validity.Unstable, points.Thermodynamics.IsUnstable);
        for (int k = 0; k < _omitted.Length; k++)
        {
            TermDescription term = model.Omitted[k].Term.Description;
            LaneMask active = points.IsActive(term.Phase);
            if (active.Any)
            {
                Raise(flags, term.FlagIfOmitted, active & IsNoticeable(Omitted(k, plasma), points.Total));
            }
        }
    }

    private static void Raise(Span<Validity> flags, Validity flag, LaneMask where)
    {
        for (uint lanes = where.Bits; lanes != 0; lanes &= lanes - 1)
        {
            flags[(int)uint.TrailingZeroCount(lanes)] |= flag;
        }
    }

    private static LaneMask IsNoticeable(in T omitted, in T total)
    {
        ref readonly Derivatives<TPlain> part = ref T.Components(omitted);
        ref readonly Derivatives<TPlain> whole = ref T.Components(total);
        TPlain ofPressure = part.ByV / whole.ByV;
        TPlain ofHeatCapacity = part.ByTT / whole.ByTT;
        const double Limit = NoticeableShare * NoticeableShare;
        return (ofPressure * ofPressure > Limit) | (ofHeatCapacity * ofHeatCapacity > Limit);
    }

    private T Omitted(int index, in Plasma<T> plasma)
    {
        try
        {
            return _omitted[index](plasma);
        }
        catch (Exception e)
        {
            throw new TermFailure(model.Terms.Length + index, e);
        }
    }
}
