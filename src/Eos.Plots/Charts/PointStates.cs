namespace Eos.Plots.Charts;

/// <summary>The phase and the flags of each point of a curve; either is null where the table lacks it.</summary>
internal sealed class PointStates(double[]? phases, double[]? flags)
{
    public static PointStates Unknown { get; } = new(null, null);

    public bool MarksFlags { get; init; } = true;

    /// <summary>For a difference, the states of its two curves.</summary>
    private PointStates[] Sources { get; init; } = [];

    /// <summary>Null for a point without a state.</summary>
    public Phase? PhaseAt(int point) => phases is null || double.IsNaN(phases[point]) ? null : (Phase)phases[point];

    /// <summary>The flags to mark.</summary>
    public Validity FlagsAt(int point) => flags is null || !MarksFlags ? Validity.None : (Validity)flags[point];

    /// <summary>Whether it has any flag, be that marked or not.</summary>
    public bool IsFlagged(int point) => flags is not null && (Validity)flags[point] != Validity.None;

    /// <summary>Whether the matter is unstable there, be that marked or not.</summary>
    public bool IsUnstable(int point)
    {
        if (Sources is [PointStates one, PointStates other])
        {
            return one.IsUnstable(point) || other.IsUnstable(point);
        }

        return flags is not null && ((Validity)flags[point]).HasFlag(Validity.Unstable);
    }

    /// <summary>Whether another formula holds than at the point before: that of another phase, or past a fit.</summary>
    public bool ChangesFormulaBefore(int point)
    {
        if (Sources.Length > 0)
        {
            return Sources.Any(source => source.ChangesFormulaBefore(point));
        }

        return PhaseAt(point - 1) != PhaseAt(point) || IsContinued(point - 1) != IsContinued(point);
    }

    /// <summary>Whether one of this point and the one before is liquid, and the other solid.</summary>
    public bool FreezesBefore(int point) =>
        (PhaseAt(point - 1), PhaseAt(point)) is (Phase.Liquid, Phase.Solid) or (Phase.Solid, Phase.Liquid);

    /// <summary>The states of a difference: the flags of both, and the phase where they agree on it.</summary>
    public PointStates With(PointStates other, int count)
    {
        double[] sharedPhases = new double[count];
        double[] allFlags = new double[count];
        for (int point = 0; point < count; point++)
        {
            sharedPhases[point] = PhaseAt(point) is { } own && own == other.PhaseAt(point) ? (int)own : double.NaN;
            allFlags[point] = (int)(FlagsAt(point) | other.FlagsAt(point));
        }

        return new(sharedPhases, allFlags) { Sources = [this, other] };
    }

    private bool IsContinued(int point) => flags is not null && ((Validity)flags[point]).HasFlag(Validity.Continued);
}
