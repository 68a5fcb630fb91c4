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
            Create = (_, species) => new LinearMixture<LiquidScreening>(ions => new(ions), species),
        };

    private static TermDescription Crystal() =>
        new()
        {
            Id = "polarization-crystal",
            Phase = TermPhase.Solid,
            Summary = "Electron screening in the crystal",
            Citation = "Potekhin & Chabrier 2010, Eqs. (9) and (10); hot electrons: Jermyn et al. 2021",
            Papers = CrystalPapers,
            Options =
            [
                TermOption.Part(
                    "q",
                    "the quantum factor Q(η) > 0",
                    variables: ["eta"],
                    "pc2010",
                    "pc2000",
                    "classical"
                ),
                TermOption.SharedChoice("lattice", "the lattice", "bcc", "fcc"),
                TermOption.Switch("hot-electrons", "move toward the liquid's fit as the electrons lose degeneracy"),
            ],
            Coefficients =
            [
                new("a1", "a₁ of b₁", options => Published(options).A1),
                new("a2", "a₂ of b₂", options => Published(options).A2),
                new("a3", "a₃ of A", options => Published(options).A3),
                new("a4", "a₄ of b₃", options => Published(options).A4),
                new("q0", "the q of Q(η)", options => HasQ(options) ? Published(options).Q : null),
            ],
            Create = BindCrystal,
        };

    private static IEnumerable<string> CrystalPapers(TermOptions options)
    {
        // The formula and its coefficients are those of 2000, whatever Q is.
        yield return "Potekhin & Chabrier 2000";
        if (options.Choice("q") == "pc2010")
        {
            yield return "Potekhin & Chabrier 2010";
        }

        if (options.Switch("hot-electrons"))
        {
            yield return "Jermyn et al. 2021";
        }
    }

    private static bool HasQ(TermOptions options) => options.Choice("q") is "pc2010" or "pc2000";

    private static ScreeningLattice Published(TermOptions options) =>
        options.Choice("lattice") switch
        {
            "bcc" => ScreeningLattice.Bcc,
            "fcc" => ScreeningLattice.Fcc,
            var other => throw new NotSupportedException($"lattice: {other} has no coefficients"),
        };

    private static IFreeEnergyTerm BindCrystal(TermOptions options, IReadOnlyList<Species> species)
    {
        // Both quantum forms depend on q² alone, and are 1 at q = 0.
        var lattice = new ScreeningLattice(
            options.Coefficient("a1"),
            options.Coefficient("a2"),
            options.Coefficient("a3"),
            options.Coefficient("a4"),
            Q: HasQ(options) ? Math.Abs(options.Coefficient("q0")) : 0
        );
        if (options.Function("q") is { } given)
        {
            return Mixture(new GivenQ(given));
        }

        return options.Choice("q") switch
        {
            _ when lattice.Q == 0 => Mixture(new ClassicalQ()),
            "pc2010" => Mixture(new NewQ()),
            "pc2000" => Mixture(new OldQ()),
            var other => throw new NotSupportedException($"q: {other} has no formula"),
        };

        IFreeEnergyTerm Mixture<TQ>(TQ q)
            where TQ : struct, IQuantumFactor
        {
            if (options.Switch("hot-electrons"))
            {
                return new LinearMixture<HotElectronScreening<TQ>>(
                    ions => new(crystal: new(ions, lattice, q), liquid: new(ions)),
                    species
                );
            }

            return new LinearMixture<CrystalScreening<TQ>>(ions => new(ions, lattice, q), species);
        }
    }
}
