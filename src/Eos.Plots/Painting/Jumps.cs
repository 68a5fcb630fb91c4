using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Tells a jump from a steep part of a curve, so that no line stands for values that nothing has.</summary>
internal static class Jumps
{
    // Where the formula changes, a step that misses the trend on both sides by this share of the axis is a jump.
    private const double VisibleAtFreezing = 0.004;

    // Elsewhere, as at the edge of a shell, it has to be this high, and this many times its neighbours.
    private const double VisibleElsewhere = 0.02;
    private const double Abruptness = 10;

    // Towards a simple pole, the last step is at least three times the one before. A trend beneath it takes some off.
    private const double SteepeningAtPole = 2;

    /// <summary>Whether the curve jumps between this point and the one before.</summary>
    public static bool IsBefore(int point, Curve curve, Frame frame)
    {
        // Nothing lies between two names.
        if (curve.Gaps.Contains(point) || frame.X.Style.Categories is not null)
        {
            return true;
        }

        Step step = StepTo(point, curve, frame);
        if (frame.Y.Style.Categories is not null)
        {
            return step.Rise != 0;
        }

        Step before = StepTo(point - 1, curve, frame);
        Step after = StepTo(point + 1, curve, frame);
        if (IsPole(point, curve, frame))
        {
            return true;
        }

        if (curve.States.ChangesFormulaBefore(point))
        {
            return !FollowsTrend(step, before, after);
        }

        return Math.Abs(step.Rise) > VisibleElsewhere && Dwarfs(step, before) && Dwarfs(step, after);
    }

    /// <summary>
    /// The curve runs off one way and comes back from the other, so the step across goes against those beside it.
    /// Noise does that too. But a pole steepens from both sides, or lies where the matter turns unstable, as at cv = 0.
    /// </summary>
    private static bool IsPole(int point, Curve curve, Frame frame)
    {
        double Rise(int offset) => StepTo(point + offset, curve, frame).Rise;
        bool Opposes(int side) => Rise(0) / Rise(side) < -1;
        bool Steepens(int side) => Rise(side) / Rise(2 * side) > SteepeningAtPole;

        if (!Opposes(-1) || !Opposes(1))
        {
            return false;
        }

        bool changesStability = curve.States.IsUnstable(point - 1) != curve.States.IsUnstable(point);
        return changesStability || (Math.Abs(Rise(0)) > VisibleElsewhere && Steepens(-1) && Steepens(1));
    }

    /// <summary>A smooth curve rises by no less than one slope beside the step, and no more than the other.</summary>
    private static bool FollowsTrend(Step step, Step before, Step after)
    {
        double byBefore = before.Slope * step.Run;
        double byAfter = after.Slope * step.Run;
        double least = double.MinNumber(byBefore, byAfter) - VisibleAtFreezing;
        double most = double.MaxNumber(byBefore, byAfter) + VisibleAtFreezing;
        bool isStraight = most - least < Math.Abs(step.Rise) / 2 + VisibleElsewhere;
        return isStraight && step.Rise >= least && step.Rise <= most;
    }

    /// <summary>In slope too, since a long step of an uneven grid is high without being a jump.</summary>
    private static bool Dwarfs(Step step, Step neighbour) =>
        Math.Abs(step.Rise) > Abruptness * Math.Abs(neighbour.Rise)
        && Math.Abs(step.Slope) > Abruptness * Math.Abs(neighbour.Slope);

    /// <summary>A step beyond the ends of the curve is NaN.</summary>
    private static Step StepTo(int point, Curve curve, Frame frame)
    {
        if (point < 1 || point >= curve.X.Length)
        {
            return new(double.NaN, double.NaN);
        }

        ScottPlot.Coordinates from = frame.SharesOf(curve, point - 1);
        ScottPlot.Coordinates to = frame.SharesOf(curve, point);
        return new(to.X - from.X, to.Y - from.Y);
    }

    private readonly record struct Step(double Run, double Rise)
    {
        public double Slope => Rise / Run;
    }
}
