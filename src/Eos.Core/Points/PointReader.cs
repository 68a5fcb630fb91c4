namespace Eos.Points;

/// <summary>One run's place in a <see cref="PointSource"/>, kept apart so that runs can share the source.</summary>
public abstract class PointReader : IDisposable
{
    /// <summary>The share of the points read so far, where it is known.</summary>
    public virtual double? Share => null;

    /// <summary>Fills the block with the next points, and sets its count. Returns false when none are left.</summary>
    public abstract bool Read(PointBlock block);

    /// <summary>Called when the run ends, however it ends.</summary>
    public virtual void Dispose() => GC.SuppressFinalize(this);
}
