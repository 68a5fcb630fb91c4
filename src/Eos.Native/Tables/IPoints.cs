using Eos.Points;

namespace Eos.Native.Tables;

/// <summary>Points that any number of calculations can read.</summary>
internal interface IPoints
{
    /// <summary>The caller disposes of the source, if it can be disposed of.</summary>
    PointSource Open(bool densityOnly);
}
