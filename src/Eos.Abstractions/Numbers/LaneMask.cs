namespace Eos;

/// <summary>The outcome of a comparison in each lane of a number.</summary>
public readonly struct LaneMask
{
    /// <summary>The most lanes that any number type has.</summary>
    public const int MaxWidth = 8;

    /// <summary>Bit i is set where it holds in lane i.</summary>
    public readonly uint Bits;

    private readonly uint _everyLane;

    internal LaneMask(uint bits, int width)
        : this(bits, (1u << width) - 1) { }

    private LaneMask(uint bits, uint everyLane)
    {
        Bits = bits;
        _everyLane = everyLane;
    }

    /// <summary>Whether it holds in some lane. Use it to skip a branch that no lane takes.</summary>
    public bool Any => Bits != 0;

    /// <summary>Whether it holds in every lane.</summary>
    public bool All => Bits == _everyLane;

    /// <summary>Whether it holds in one lane.</summary>
    public bool this[int lane] => (Bits >> lane & 1) != 0;

    /// <summary>The lanes where both hold.</summary>
    public static LaneMask operator &(LaneMask a, LaneMask b) => new(a.Bits & b.Bits, a._everyLane | b._everyLane);

    /// <summary>The lanes where either holds.</summary>
    public static LaneMask operator |(LaneMask a, LaneMask b) => new(a.Bits | b.Bits, a._everyLane | b._everyLane);

    /// <summary>The lanes where it does not hold.</summary>
    public static LaneMask operator !(LaneMask a) => new(a.Bits ^ a._everyLane, a._everyLane);
}
