using Eos.Host.Cli;
using Eos.Host.Input;
using Eos.Host.Setup;

namespace Eos.Host.Points;

/// <summary>Where a run's points come from: a grid or a file.</summary>
internal abstract class PointSource : IDisposable
{
    public abstract Given Given { get; }

    public abstract Species[] Species { get; }

    /// <summary>The composition, where all points share one.</summary>
    public abstract Composition? Composition { get; }

    /// <summary>A grid's two axes, the slower first.</summary>
    public virtual Axis[] Axes => [];

    public virtual string[] KeptNames => [];

    /// <summary>The share of the points read so far, where it is known.</summary>
    public abstract double? Share { get; }

    public static PointSource Open(Settings settings, Model model, Terminal terminal) =>
        settings["input"] is null ? new GridSource(settings, model) : new FileSource(settings, terminal);

    public PointBlock CreateBlock(int capacity)
    {
        var block = new PointBlock(capacity, Species.Length, KeptNames.Length, Composition is not null);
        Composition?.Fractions.CopyTo(block.Fractions, 0);
        return block;
    }

    /// <summary>Fills the block with the next points; false when none are left.</summary>
    public abstract bool Read(PointBlock block);

    public virtual void Dispose() { }
}
