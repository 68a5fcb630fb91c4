namespace Eos.Points;

/// <summary>Consecutive points. One block is filled again and again, so memory does not grow with a table.</summary>
public sealed class PointBlock
{
    private readonly int _species;
    private readonly bool _sharesFractions;
    private readonly double[] _fractions;

    internal PointBlock(PointSource source, int capacity)
    {
        _species = source.Species.Count;
        _sharesFractions = source.Composition is not null;
        _fractions = source.Composition is { } shared ? [.. shared.Fractions] : new double[_species * capacity];
        First = new double[capacity];
        Second = new double[capacity];
        DensityGuess = new double[capacity];
        TemperatureGuess = new double[capacity];
        FreeNeutrons = new double[capacity];
        Invalid = new bool[capacity];
        Kept = [.. source.KeptNames.Select(_ => new string[capacity])];
    }

    /// <summary>How many points it holds.</summary>
    public int Count { get; set; }

    /// <summary>How many points it can hold.</summary>
    public int Capacity => First.Length;

    /// <summary>Each point's first given quantity, such as the density.</summary>
    public double[] First { get; }

    /// <summary>Each point's second given quantity, such as the temperature.</summary>
    public double[] Second { get; }

    /// <summary>Where an inversion starts in density; 0 means no guess.</summary>
    public double[] DensityGuess { get; }

    /// <summary>Where an inversion starts in temperature; 0 means no guess.</summary>
    public double[] TemperatureGuess { get; }

    /// <summary>
    /// The share of each point's mass that is free neutrons, where <see cref="PointSource.HasFreeNeutrons"/>. They add
    /// mass and nothing else. The fractions are those of the nuclei alone.
    /// </summary>
    public double[] FreeNeutrons { get; }

    /// <summary>Refused rows. They must hold some valid point, whose results are erased and flagged.</summary>
    public bool[] Invalid { get; }

    /// <summary>For each of <see cref="PointSource.KeptNames"/>, each point's text.</summary>
    public IReadOnlyList<string[]> Kept { get; }

    internal Span<double> FractionsInUse => _sharesFractions ? _fractions : _fractions.AsSpan(0, Count * _species);

    /// <summary>A point's mass fractions. Where the source has one composition, they are already filled in.</summary>
    public Span<double> FractionsOf(int point) =>
        _sharesFractions ? _fractions : _fractions.AsSpan(point * _species, _species);
}
