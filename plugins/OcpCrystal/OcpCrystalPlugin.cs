namespace Eos.Plugins.OcpCrystal;

/// <summary>The Coulomb crystal of ions in a rigid background.</summary>
public sealed class OcpCrystalPlugin : IEosPlugin
{
    private const string PastMinGamma = "a species above a number fraction of 0.05 has Γ < min-gamma";

    private static readonly TermOption MinGamma = TermOption.Number(
        "min-gamma",
        "below this Γ a species keeps its excess energy and entropy",
        170
    );

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(
            new TermDescription
            {
                Id = "ocp-crystal",
                Phase = TermPhase.Solid,
                Summary = "The Madelung energy and harmonic phonons",
                Citation = "Baiko, Potekhin & Yakovlev 2001; Chabrier 1993",
                Options =
                [
                    TermOption.SharedChoice("lattice", "the lattice", "bcc", "fcc"),
                    TermOption.Choice("phonons", "the phonon free energy", "bpy2001", "chabrier1993", "classical"),
                    MinGamma,
                ],
                Flags = new Dictionary<Validity, string> { [Validity.Continued] = PastMinGamma },
                Create = Harmonic,
            }
        );
        services.AddSingleton(
            new TermDescription
            {
                Id = "ocp-anharmonic",
                Phase = TermPhase.Solid,
                Summary = "Anharmonic corrections, fitted for the bcc lattice",
                Citation = "Potekhin & Chabrier 2010; Farouki & Hamaguchi 1993; Baiko & Chugunov 2022",
                Options =
                [
                    TermOption.Choice("fit", "the formula", "pc2010", "classical", "semiclassical", "bc2022"),
                    MinGamma,
                ],
                Flags = new Dictionary<Validity, string>
                {
                    [Validity.FitRange] = "a species above a number fraction of 1e-6 has Γ < 100, and min-gamma is off",
                    [Validity.Continued] = PastMinGamma,
                },
                Create = (options, species) =>
                    options.Choice("fit") switch
                    {
                        "pc2010" => Anharmonic<PotekhinChabrier>(options, species),
                        "classical" => Anharmonic<FaroukiHamaguchi>(options, species),
                        "semiclassical" => Anharmonic<Semiclassical>(options, species),
                        _ => Anharmonic<BaikoChugunov>(options, species),
                    },
            }
        );
        services.AddSingleton(
            new TermDescription
            {
                Id = "crystal-mixing",
                Phase = TermPhase.Solid,
                Summary = "The crystal's departure from linear mixing",
                Citation = "Potekhin & Chabrier 2013; Ogata, Iyetomi, Ichimaru & Van Horn 1993",
                Options = [TermOption.Choice("fit", "the formula", "pc2013", "ogata1993")],
                Flags = new Dictionary<Validity, string>
                {
                    [Validity.FitRange] =
                        "under ogata1993, two charges that are present differ by more than a factor 4",
                },
                Create = (options, species) => new CrystalMixing(species, ogata: options.Choice("fit") == "ogata1993"),
            }
        );
    }

    private static IFreeEnergyTerm Harmonic(TermOptions options, IReadOnlyList<Species> species)
    {
        Lattice lattice = options.Choice("lattice") == "bcc" ? Lattice.Bcc : Lattice.Fcc;
        return options.Choice("phonons") switch
        {
            "bpy2001" => Mixture(new QuantumCrystal<FittedPhonons>(lattice, new(lattice))),
            "chabrier1993" => Mixture(new QuantumCrystal<DebyeEinsteinPhonons>(lattice, default)),
            _ => Mixture(new ClassicalCrystal(lattice)),
        };

        IFreeEnergyTerm Mixture<TFit>(TFit fit)
            where TFit : struct, IIonFormula =>
            options.Number(MinGamma.Name) is { } bound
                ? new BoundedCrystal<TFit>(species, fit, bound, includesGas: true) { Traits = TermTraits.Jumps }
                : new LinearMixture<TFit>(species, _ => fit);
    }

    private static IFreeEnergyTerm Anharmonic<TFit>(TermOptions options, IReadOnlyList<Species> species)
        where TFit : struct, IIonFormula =>
        options.Number(MinGamma.Name) is { } bound
            ? new BoundedCrystal<TFit>(species, default, bound, includesGas: false) { Traits = TermTraits.Jumps }
            : new UnboundedAnharmonic<TFit>(species);
}
