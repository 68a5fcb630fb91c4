using Eos.Equilibrium.Solids;

namespace Eos.Equilibrium;

/// <summary>
/// Finds the first solid of one liquid after another, with its flags and remarks. Threads may share it.
/// </summary>
internal sealed class FreezingSearch(EquationOfState eos)
{
    private readonly PhaseDifference _phases = new(eos);
    private readonly FreezingRemarks _remarks = new(eos.Model);

    public FirstSolid At(double density, double[] massFractions)
    {
        var landscape = new Landscape(eos, density, massFractions);
        var search = new LiquidusSearch(landscape);
        return search.Run() is { } touch ? Describe(touch, landscape, density) : Explain(search, landscape, density);
    }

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

        // What the solid consists of may be a mere trace of the liquid, whose fit for it counts all the same.
        flags |= _phases.Flags(Phase.Liquid, solidDensity, temperature, solidByMass) & Validity.Continued;

        List<Remark> remarks = [];
        foreach ((Validity flag, Remark remark) in new SolidDoubts(landscape, touch, _remarks).All())
        {
            flags |= flag;
            remarks.Add(remark);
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

    private FirstSolid Explain(LiquidusSearch search, Landscape landscape, double density)
    {
        (Validity cause, Remark remark) = search switch
        {
            { Spurious: { } spurious } => (Validity.FitRange, _remarks.OnlySpurious(spurious, landscape.Components)),
            { Favoured: { } solid } => (Validity.FitRange, _remarks.FormsTooEarly(solid, landscape.Components)),
            { HasCollapsed: true } => (Validity.Unstable, FreezingRemarks.Collapse),
            _ => (Validity.None, _remarks.NoCrossing),
        };
        double[] liquidByMass = landscape.Components.MassFractions(landscape.Components.Liquid);
        Validity ofDensity =
            _phases.Flags(Phase.Liquid, density, Limits.MaxTemperature, liquidByMass) & Validity.Neutrons;
        return new(eos.Species.Count) { Flags = Validity.NoSolution | cause | ofDensity, Remarks = [remark] };
    }
}
