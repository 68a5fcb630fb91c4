namespace Eos.Plugins.Polarization;

/// <summary>The electrons' response to the ions.</summary>
public sealed class PolarizationPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(
            new TermDescription
            {
                Id = "polarization-liquid",
                Phase = TermPhase.Liquid,
                Summary = "Electron screening in the liquid",
                Citation = "Potekhin & Chabrier 2000",
                Create = (_, species) => new LinearMixture<LiquidScreening>(species, s => new(s.Z)),
            }
        );
        services.AddSingleton(
            new TermDescription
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
                        "pc2010" => Crystal<NewQ>(options, species),
                        "pc2000" => Crystal<OldQ>(options, species),
                        _ => Crystal<ClassicalQ>(options, species),
                    },
            }
        );
    }

    private static IFreeEnergyTerm Crystal<TQ>(TermOptions options, IReadOnlyList<Species> species)
        where TQ : struct, IQuantumFactor
    {
        ScreeningLattice lattice = options.Choice("lattice") == "bcc" ? ScreeningLattice.Bcc : ScreeningLattice.Fcc;
        return options.Switch("hot-electrons")
            ? new LinearMixture<HotElectronScreening<TQ>>(species, s => new(new(s.Z, lattice), new(s.Z)))
            : new LinearMixture<CrystalScreening<TQ>>(species, s => new(s.Z, lattice));
    }
}
