namespace Eos.Plugins.Polarization;

/// <summary>The electrons' response to the ions.</summary>
public sealed class PolarizationPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(Liquid());
        services.AddSingleton(Crystal());
    }

    private static TermDescription Liquid() =>
        new()
        {
            Id = "polarization-liquid",
            Phase = TermPhase.Liquid,
            Summary = "Electron screening in the liquid",
            Citation = "Potekhin & Chabrier 2000",
            Create = (_, species) => new LinearMixture<LiquidScreening>(species, s => new(s.Z)),
        };

    private static TermDescription Crystal() =>
        new()
        {
            Id = "polarization-crystal",
            Phase = TermPhase.Solid,
            Summary = "Electron screening in the crystal",
            Citation = "Potekhin & Chabrier 2010, Eqs. (9) and (10); hot electrons: Jermyn et al. 2021",
            Options =
            [
                TermOption.Choice("q", "the quantum factor Q(η)", "pc2010", "pc2000", "classical"),
                TermOption.SharedChoice("lattice", "the lattice", "bcc", "fcc"),
                TermOption.Switch("hot-electrons", "move toward the liquid's fit as the electrons lose degeneracy"),
            ],
            Create = (options, species) =>
                options.Choice("q") switch
                {
                    "pc2010" => BindCrystal<NewQ>(options, species),
                    "pc2000" => BindCrystal<OldQ>(options, species),
                    "classical" => BindCrystal<ClassicalQ>(options, species),
                    var other => throw new NotSupportedException($"q: {other} has no formula"),
                },
        };

    private static IFreeEnergyTerm BindCrystal<TQ>(TermOptions options, IReadOnlyList<Species> species)
        where TQ : struct, IQuantumFactor
    {
        ScreeningLattice lattice = options.Choice("lattice") switch
        {
            "bcc" => ScreeningLattice.Bcc,
            "fcc" => ScreeningLattice.Fcc,
            var other => throw new NotSupportedException($"lattice: {other} has no coefficients"),
        };
        if (options.Switch("hot-electrons"))
        {
            return new LinearMixture<HotElectronScreening<TQ>>(species, s =>
                new(crystal: new(s.Z, lattice), liquid: new(s.Z))
            );
        }

        return new LinearMixture<CrystalScreening<TQ>>(species, s => new(s.Z, lattice));
    }
}
