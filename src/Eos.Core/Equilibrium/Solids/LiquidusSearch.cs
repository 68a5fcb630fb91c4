namespace Eos.Equilibrium.Solids;

/// <summary>
/// Cools a liquid until the lowest real valley of its <see cref="Landscape"/> touches the tangent plane. There the two
/// phases have equal temperature, pressure and chemical potentials (docs/freezing.md#method).
/// </summary>
internal sealed class LiquidusSearch(Landscape landscape)
{
    // The longest and shortest steps of cooling, as ratios of temperatures. A solid rich in a heavy species may be
    // favoured over a limited range only, so no step may be much longer.
    private const double LongestStep = 0.8;
    private const double ShortestStep = 0.995;

    // The largest imbalance of μ/kT, while cooling and for the answer.
    private const double RoughTolerance = 1e-3;
    private const double FineTolerance = 1e-8;

    // A solid touches the plane where its height is within this many kT. One that is lower than the next comes first.
    private const double Touching = 1e-9;
    private const double ClearlyBelow = -1e-7;

    // Newton's rule needs three or four steps, and the first solid is seldom overtaken more than once.
    private const int MostNewtonSteps = 40;
    private const int MostOvertakings = 20;

    // The descents start these shares of the way to each component. With only the last two, C/O/Fe misses a solid.
    private static readonly double[] EveryShare = [0.15, 0.4, 0.7, 0.98];
    private static readonly double[] ShareWhileCooling = [0.98];

    private readonly double _hottest = Math.Min(landscape.HottestTemperature, Limits.MaxTemperature);
    private readonly double _coldest = Math.Max(landscape.ColdestTemperature, Limits.MinTemperature);

    /// <summary>The last solid seen below the plane that could not be believed.</summary>
    public Valley? Spurious { get; private set; }

    /// <summary>
    /// The last real solid seen below the plane. If the search fails, that one could not be followed.
    /// </summary>
    public TrialSolid? Favoured { get; private set; }

    /// <summary>Whether the liquid had no positive compressibility somewhere on the way.</summary>
    public bool HasCollapsed { get; private set; }

    /// <summary>Null where no real solid takes over inside the model's window of Γ.</summary>
    public Touch? Run()
    {
        Touch? touch = Cool();
        for (int round = 0; touch is not null && round < MostOvertakings; round++)
        {
            // Only now is the whole landscape searched. A solid below the plane has formed earlier.
            Blend[] starts = [touch.Solid.Relaxed, .. landscape.Starts(EveryShare)];
            Valley[] valleys = Valleys(touch.Temperature, starts, FineTolerance);
            if (Array.Find(valleys, IsReal) is not { Solid.Height: < ClearlyBelow } earlier)
            {
                return touch with { Valleys = valleys };
            }

            Favoured = earlier.Solid;
            touch = Follow(earlier.Solid.Relaxed, touch.Temperature);
        }

        return null;
    }

    /// <summary>
    /// Follows one valley to the temperature where it touches the plane. Null if it is lost on the way.
    /// </summary>
    private Touch? Follow(Blend start, double temperature)
    {
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            if (Valleys(temperature, [start], FineTolerance) is not [{ Kind: ValleyKind.Real, Solid: var solid }])
            {
                return null;
            }

            if (Math.Abs(solid.Height) < Touching)
            {
                return solid.LatentHeat > 0 ? new(temperature, solid) : null;
            }

            // Where the latent heat is negative, Newton's rule leads to where the solid melts again on cooling.
            double ratio = solid.LatentHeat > 0 ? solid.FreezingRatio : Math.Pow(LongestStep, Math.Sign(solid.Height));
            double next = temperature * Math.Clamp(ratio, LongestStep, 1 / LongestStep);
            if (next > _hottest && temperature == _hottest || next < _coldest && temperature == _coldest)
            {
                return null;
            }

            temperature = Math.Clamp(next, _coldest, _hottest);
            start = solid.Relaxed;
        }

        return null;
    }

    private static bool IsReal(Valley valley) => valley.Kind == ValleyKind.Real;

    private Touch? Cool()
    {
        TrialSolid[] known = [];
        double temperature = _hottest;
        while (temperature >= _coldest)
        {
            Blend[] starts = [.. known.Select(solid => solid.Relaxed), .. landscape.Starts(ShareWhileCooling)];
            known = [.. Valleys(temperature, starts, RoughTolerance).Where(IsReal).Select(valley => valley.Solid)];
            if (known is [{ Height: < 0 } lowest, ..])
            {
                Favoured = lowest;
                return Follow(lowest.Relaxed, temperature);
            }

            if (temperature == _coldest)
            {
                break;
            }

            temperature = Math.Max(temperature * NextStep(known), _coldest);
        }

        return null;
    }

    /// <summary>To just past where the first of the known solids should form.</summary>
    private static double NextStep(TrialSolid[] known)
    {
        IEnumerable<double> ratios = known.Where(solid => solid.LatentHeat > 0).Select(solid => solid.FreezingRatio);
        return Math.Max(ratios.DefaultIfEmpty(0).Max() * ShortestStep, LongestStep);
    }

    private Valley[] Valleys(double temperature, Blend[] starts, double tolerance)
    {
        Valley[]? valleys = landscape.Valleys(temperature, starts, tolerance);
        HasCollapsed |= valleys is null;

        // Below the window, a liquid's own fits cross those of the solid; that says nothing about a trace.
        bool isLiquidInWindow = landscape.IsLiquidInWindow(temperature);
        if (isLiquidInWindow && valleys?.FirstOrDefault(valley => valley.IsSpurious) is { } spurious)
        {
            Spurious = spurious;
        }

        return valleys ?? [];
    }
}
