using Eos.Equilibrium.Solids;

namespace Eos.Equilibrium;

/// <summary>
/// Finds the first solid of one liquid after another, with its flags and remarks. Threads may share it.
/// </summary>
internal sealed class FreezingSearch(EquationOfState eos)
{
    // Another solid within this many kT per ion is a rival: the fits' own errors are larger.
    private const double RivalHeight = 0.005;

    // The first solid's own valley lies within this of it, in every number fraction.
    private const double SameSolid = 2e-3;

    // The solid's gain of a species whose own Γ is below or above the model's window is reported from these on.
    private const double WeakGain = 1e-6;
    private const double StrongGain = 0.01;

    private readonly PhaseDifference _phases = new(eos);
    private readonly FreezingRemarks _remarks = new(eos.Model);

    public FirstSolid At(double density, double[] massFractions)
    {
        var landscape = new Landscape(eos, density, massFractions);
        var search = new LiquidusSearch(landscape);
        return search.Run() is { } touch ? Describe(touch, landscape, density) : Explain(search, landscape);
    }

    /// <summary>
    /// The equilibrium that is nearest to an estimate, whether or not another solid forms earlier; or null.
    /// </summary>
    public FirstSolid? Near(double density, double[] massFractions, double[] solidByNumber, double temperature)
    {
        var landscape = new Landscape(eos, density, massFractions);
        double[] logFractions = [.. landscape.Components.Merge(solidByNumber).Select(y => Math.Log(y))];
        var search = new LiquidusSearch(landscape);
        Touch? touch = search.Follow(landscape.AtLiquidsElectronDensity(logFractions), temperature);
        return touch is null ? null : Describe(touch, landscape, density);
    }

    private static bool IsRival(Valley valley, TrialSolid first) =>
        valley is { Kind: ValleyKind.Real, Solid.Height: < RivalHeight }
        && !Simplex.AreWithin(SameSolid, valley.Solid.Fractions, first.Fractions);

    private FirstSolid Describe(Touch touch, Landscape landscape, double density)
    {
        (double temperature, TrialSolid solid) = touch;
        Components components = landscape.Components;
        double solidDensity = solid.Relaxed.Density(components);
        double[] solidByMass = components.MassFractions(solid.Fractions);
        double[] liquidByMass = components.MassFractions(components.Liquid);
        Validity flags =
            _phases.Flags(Phase.Liquid, density, temperature, liquidByMass)
            | _phases.Flags(Phase.Solid, solidDensity, temperature, solidByMass)
            | _phases.KeptLiquid(density, liquidByMass);

        List<Remark> remarks = [];
        if (Array.Find(touch.Valleys, valley => IsRival(valley, solid)) is { } rival)
        {
            flags |= Validity.SeveralSolutions;
            remarks.Add(FreezingRemarks.Rival(rival.Solid, components, RivalHeight));
        }

        if (Array.Find(touch.Valleys, valley => valley.IsSpurious) is { } spurious)
        {
            flags |= Validity.FitRange;
            remarks.Add(_remarks.PassedOver(spurious, components));
        }

        if (Array.FindIndex(landscape.WeakGains(solid, temperature), gain => gain > WeakGain) is int weak and >= 0)
        {
            flags |= Validity.FitRange;
            remarks.Add(_remarks.WeakSpeciesGained(components.NameOf(weak)));
        }

        if (
            Array.FindIndex(landscape.StrongGains(solid, temperature), gain => gain > StrongGain) is int strong and >= 0
        )
        {
            flags |= Validity.FitRange;
            remarks.Add(_remarks.StrongSpeciesGained(components.NameOf(strong)));
        }

        return new(eos.Species.Count)
        {
            Temperature = temperature,
            Gamma = landscape.GammaTimesT / temperature,
            LatentHeat = solid.LatentHeat,
            DensityContrast = solidDensity / density - 1,
            MassFractions = solidByMass.AsReadOnly(),
            NumberFractions = components.NumberFractions(solid.Fractions).AsReadOnly(),
            Flags = flags,
            Remarks = remarks,
        };
    }

    private FirstSolid Explain(LiquidusSearch search, Landscape landscape)
    {
        (Validity cause, Remark remark) = search switch
        {
            { Spurious: { } spurious } => (Validity.FitRange, _remarks.OnlySpurious(spurious, landscape.Components)),
            { Favoured: { } solid } => (Validity.FitRange, FreezingRemarks.FormsTooEarly(solid, landscape.Components)),
            { HasCollapsed: true } => (Validity.Unstable, FreezingRemarks.Collapse),
            _ => (Validity.None, _remarks.NoCrossing),
        };
        return new(eos.Species.Count) { Flags = Validity.NoSolution | cause, Remarks = [remark] };
    }
}
