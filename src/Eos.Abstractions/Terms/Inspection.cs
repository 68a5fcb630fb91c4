namespace Eos;

/// <summary>Where a term reports flags and columns of its own.</summary>
/// <typeparam name="T">The number type.</typeparam>
public ref struct Inspection<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>
    /// The term's F/kT per ion. It has first derivatives only while those of a column are asked for, and no others.
    /// </summary>
    public readonly T ReducedFreeEnergy;

    /// <summary>The term's P/(nᵢkT), likewise.</summary>
    public readonly T ReducedPressure;

    /// <summary>A place for each column in the term's description, in that order.</summary>
    public readonly Span<T> Columns;

    private readonly Span<Validity> _flags;
    private readonly LaneMask _active;

    internal Inspection(in T freeEnergy, in T pressure, Span<T> columns, Span<Validity> flags, LaneMask active)
    {
        ReducedFreeEnergy = freeEnergy;
        ReducedPressure = pressure;
        Columns = columns;
        _flags = flags;
        _active = active;
    }

    /// <summary>Raises a flag in the given lanes.</summary>
    public readonly void Raise(Validity flag, LaneMask where)
    {
        for (uint lanes = (where & _active).Bits; lanes != 0; lanes &= lanes - 1)
        {
            _flags[(int)uint.TrailingZeroCount(lanes)] |= flag;
        }
    }
}
