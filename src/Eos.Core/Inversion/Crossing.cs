namespace Eos.Inversion;

/// <summary>A stretch of one point's line over which its quantity passes the target.</summary>
internal readonly record struct Crossing(int Point, double Low, double Middle, double High, Trend Trend);

/// <summary>Which way a quantity passes its target, as ln ρ or ln T grows.</summary>
internal enum Trend
{
    /// <summary>It is not known to pass it at all. A search then looks for a rising stretch.</summary>
    Unknown,
    Rising,
    Falling,
}
