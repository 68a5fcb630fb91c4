namespace Eos.Inversion;

/// <summary>One point's way down its line, which remembers the first crossing of the target.</summary>
internal sealed class ScanTrail(int point)
{
    // Zero at the start, so that the first step crosses nothing.
    private double _residualAbove;

    public int Point => point;

    public Crossing? Highest { get; private set; }

    /// <summary>Takes the residual at x, which is one step below the last.</summary>
    public void StepDown(double x, double step, double residual)
    {
        bool changesSign = residual * _residualAbove < 0;
        if (changesSign && (double.IsFinite(residual) || double.IsFinite(_residualAbove)))
        {
            Highest ??= new(point, x, x + step / 2, x + step, _residualAbove > 0 ? Trend.Rising : Trend.Falling);
        }

        _residualAbove = residual;
    }
}
