namespace Eos.Host.Points;

/// <summary>Consecutive points of a run. One block is filled again and again, so memory does not grow with the run.</summary>
internal sealed class PointBlock(int capacity, int species, int kept, bool sharedFractions)
{
    public int Count { get; set; }

    /// <summary>The given pair: density and temperature, unless the run inverts.</summary>
    public double[] First { get; } = new double[capacity];

    public double[] Second { get; } = new double[capacity];

    /// <summary>Starting values for an inversion; 0 means none.</summary>
    public double[] DensityGuess { get; } = new double[capacity];

    public double[] TemperatureGuess { get; } = new double[capacity];

    /// <summary>Refused rows. They hold a harmless stand-in point, whose results are erased.</summary>
    public bool[] Invalid { get; } = new bool[capacity];

    public string[][] Kept { get; } = [.. Enumerable.Range(0, kept).Select(_ => new string[capacity])];

    public double[] Fractions { get; } = new double[sharedFractions ? species : species * capacity];

    public int Capacity => capacity;

    public Span<double> FractionsInUse => sharedFractions ? Fractions : Fractions.AsSpan(0, Count * species);

    public Span<double> FractionsOf(int point) =>
        sharedFractions ? Fractions : Fractions.AsSpan(point * species, species);
}
