namespace Eos.Inversion;

/// <summary>How one point's search ended. The state there is in the point's row.</summary>
/// <param name="Point">The point's number in its chunk.</param>
/// <param name="X">The ln ρ or ln T of its last evaluation.</param>
/// <param name="Outcome">None where the target was met by one state; else TwoPhase or NoSolution.</param>
internal readonly record struct SearchResult(int Point, double X, Validity Outcome)
{
    public LinePosition Position => new(Point, X);
}
