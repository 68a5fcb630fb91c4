namespace Eos.Plots.Planning;

/// <summary>
/// Finds where a phase diagram jumps as the liquid's fraction rises: across a miscibility gap, or to another solution.
/// </summary>
internal sealed class CoexistenceJumps(double[] liquid)
{
    // A jump is at least this high, in the solid's fraction or in ln T, and this many times the steps beside it.
    private const double LeastRise = 0.02;
    private const double Abruptness = 10;

    // A step with one neighbour is judged only if it is this short. A longer one may just leave an azeotrope.
    private const double LongestLastStep = 0.05;

    /// <summary>The points before which these values jump.</summary>
    public IEnumerable<int> In(double[] values) =>
        Enumerable.Range(0, values.Length).Skip(1).Where(point => IsBefore(point, values));

    private bool IsBefore(int point, double[] values)
    {
        double Rise(int to) => Math.Abs(values[to] - values[to - 1]);
        double Run(int to) => liquid[to] - liquid[to - 1];
        bool Dwarfs(int other) =>
            Rise(point) > Abruptness * Rise(other) && Rise(point) / Run(point) > Abruptness * Rise(other) / Run(other);

        int[] beside = [point - 1, point + 1];
        int[] neighbours = [.. beside.Where(to => to > 0 && to < values.Length && double.IsFinite(Rise(to)))];
        bool canBeJudged = neighbours.Length == 2 || (neighbours.Length == 1 && Run(point) <= LongestLastStep);
        return canBeJudged && Rise(point) > LeastRise && neighbours.All(Dwarfs);
    }
}
