namespace Eos.Inversion;

/// <summary>Where a <see cref="RootSearch"/> stands after a reading.</summary>
internal enum SearchState
{
    /// <summary>It wants another reading.</summary>
    Running,

    /// <summary>The latest reading meets the target.</summary>
    Found,

    /// <summary>The bracket has closed on a discontinuity, across which the quantity skips the target.</summary>
    Jump,

    /// <summary>The bracket has closed on one of its first ends, short of the target.</summary>
    OutOfRange,
}
