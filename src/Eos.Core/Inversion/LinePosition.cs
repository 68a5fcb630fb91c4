namespace Eos.Inversion;

/// <summary>A place on the line of one point of a chunk. X is ln ρ or ln T.</summary>
internal readonly record struct LinePosition(int Point, double X);
