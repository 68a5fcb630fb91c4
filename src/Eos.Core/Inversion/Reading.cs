namespace Eos.Inversion;

/// <summary>What a line's quantity does at one position.</summary>
/// <param name="Value">The quantity. It is ±∞ where the line has left the accepted range, to say on which side.</param>
/// <param name="Slope">Its derivative along the line, by ln ρ or ln T.</param>
/// <param name="Size">The size of the parts that it is summed from, which sets its rounding noise.</param>
/// <param name="Outcome">How the inner search ended, on a line whose points are themselves searches.</param>
internal readonly record struct Reading(double Value, double Slope, double Size, Validity Outcome);
