namespace Eos.Plugins.OcpCrystal;

/// <summary>The Coulomb crystal of ions in a rigid background.</summary>
public sealed class OcpCrystalPlugin : IEosPlugin
{
    private const string HarmonicId = "ocp-crystal";
    private const string PastMinGamma = "a species above a number fraction of 0.05 has Γ < min-gamma";

    private static readonly TermOption MinGamma = TermOption.Number(
        "min-gamma",
        "below this Γ a species keeps its excess energy and entropy",
        170
    );

    private static readonly TermOption MaxRatio = TermOption.Number(
        "max-ratio",
        "pairs of a larger charge ratio R take pc2013, whatever the fit or formula",
        4
    );

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(Harmonic());
        services.AddSingleton(Anharmonic());
        services.AddSingleton(Mixing());
    }

    private static TermDescription Harmonic() =>
        new()
        {
            Id = HarmonicId,
            Phase = TermPhase.Solid,
            Summary = "The Madelung energy and harmonic phonons",
            Citation = "Baiko, Potekhin & Yakovlev 2001; Chabrier 1993",
            Papers = options => [.. HarmonicPapers(options), .. ContinuationPapers(options)],
            Options =
            [
                TermOption.SharedChoice("lattice", "the lattice", "bcc", "fcc"),
                TermOption.Choice("phonons", "the phonon free energy", "bpy2001", "chabrier1993", "classical"),
                MinGamma,
            ],
            Coefficients =
            [
                new("madelung", "C₀", options => LatticeOf(options).C0),
                new("u1", "u₁", options => options.Choice("phonons") == "classical" ? null : LatticeOf(options).U1),
            ],
            Flags = new Dictionary<Validity, string> { [Validity.Continued] = PastMinGamma },
            Create = BindHarmonic,
        };

    private static TermDescription Anharmonic() =>
        new()
        {
            Id = "ocp-anharmonic",
            Corrects = HarmonicId,
            Phase = TermPhase.Solid,
            Summary = "Anharmonic corrections, fitted for the bcc lattice",
            Citation = "Potekhin & Chabrier 2010; Farouki & Hamaguchi 1993; Baiko & Chugunov 2022",
            Papers = options => [.. AnharmonicPapers(options), .. ContinuationPapers(options)],
            Options =
            [
                TermOption.Choice("fit", "the formula", "pc2010", "classical", "semiclassical", "bc2022"),
                MinGamma,
            ],
            Coefficients =
            [
                new("a1", "a₁ of f₀", options => HasF0(options) ? 10.9 : null),
                new("a2", "a₂ of f₀", options => HasF0(options) ? 247 : null),
                new("a3", "a₃ of f₀", options => HasF0(options) ? 1.765e5 : null),
                new("b1", "b₁ of Eq. (8)", options => options.Choice("fit") == "pc2010" ? 0.12 : null),
            ],
            Conflict = options =>
                options.Choice("fit") == "pc2010" && options.Coefficient("a1") == 0 && options.Coefficient("b1") != 0
                    ? "a1 cannot be 0 under fit=pc2010, where c₁ = b₁/a₁"
                    : null,
            Flags = new Dictionary<Validity, string>
            {
                [Validity.FitRange] = "a species above a number fraction of 1e-6 has Γ < 100, and min-gamma is off",
                [Validity.Continued] = PastMinGamma,
            },
            Create = (options, species) =>
                options.Choice("fit") switch
                {
                    "pc2010" => BindAnharmonic(
                        new PotekhinChabrier(F0(options), options.Coefficient("b1")),
                        options,
                        species
                    ),
                    "classical" => BindAnharmonic(F0(options), options, species),
                    "semiclassical" => BindAnharmonic(new Semiclassical(F0(options)), options, species),
                    "bc2022" => BindAnharmonic(new BaikoChugunov(), options, species),
                    var other => throw new NotSupportedException($"fit: {other} has no formula"),
                },
        };

    private static TermDescription Mixing() =>
        new()
        {
            Id = "crystal-mixing",
            Corrects = HarmonicId,
            Phase = TermPhase.Solid,
            Summary = "The crystal's departure from linear mixing",
            Citation = "Potekhin & Chabrier 2013; Ogata, Iyetomi, Ichimaru & Van Horn 1993",
            Papers = MixingPapers,
            Options =
            [
                TermOption.Part("fit", "the function g(x, R)", variables: ["x", "R"], "pc2013", "ogata1993"),
                MaxRatio,
            ],
            Conflict = options =>
                options.Number(MaxRatio.Name) <= 1
                    ? "max-ratio must be above 1, or off. It bounds R, the larger charge of a pair over the smaller; "
                        + "to give every pair to pc2013, use fit=pc2013"
                    : null,
            WhyUnused = (options, name) =>
                name == MaxRatio.Name && options.Choice("fit") == "pc2013"
                    ? "under fit=pc2013 every pair takes pc2013. It bounds another fit, such as ogata1993"
                    : null,
            Flags = new Dictionary<Validity, string>
            {
                [Validity.FitRange] =
                    "ogata1993 is used for two charges that are present and differ by more than a factor 4",
            },
            Create = BindMixing,
        };

    private static IEnumerable<string> HarmonicPapers(TermOptions options)
    {
        // The lattice's constants are those of 2001, whatever the phonons are.
        yield return "Baiko, Potekhin & Yakovlev 2001";
        if (options.Choice("phonons") == "chabrier1993")
        {
            yield return "Chabrier 1993";
        }
    }

    private static string[] AnharmonicPapers(TermOptions options) =>
        options.Choice("fit") switch
        {
            "pc2010" or "semiclassical" => ["Potekhin & Chabrier 2010", "Farouki & Hamaguchi 1993"],
            "classical" => ["Farouki & Hamaguchi 1993"],
            "bc2022" => ["Baiko & Chugunov 2022"],
            var other => throw new NotSupportedException($"fit: {other} has no paper"),
        };

    private static string[] ContinuationPapers(TermOptions options) =>
        options.Number(MinGamma.Name) is null ? [] : ["Jermyn et al. 2021"];

    private static IEnumerable<string> MixingPapers(TermOptions options)
    {
        if (options.Choice("fit") == "ogata1993")
        {
            yield return "Ogata et al. 1993";
        }

        if (options.Choice("fit") == "pc2013" || options.Number(MaxRatio.Name) is not null)
        {
            yield return "Potekhin & Chabrier 2013";
        }
    }

    private static Lattice LatticeOf(TermOptions options) =>
        options.Choice("lattice") switch
        {
            "bcc" => Lattice.Bcc,
            "fcc" => Lattice.Fcc,
            var other => throw new NotSupportedException($"lattice: {other} has no coefficients"),
        };

    private static bool HasF0(TermOptions options) => options.Choice("fit") != "bc2022";

    private static FaroukiHamaguchi F0(TermOptions options) =>
        new(options.Coefficient("a1"), options.Coefficient("a2"), options.Coefficient("a3"));

    private static IFreeEnergyTerm BindHarmonic(TermOptions options, IReadOnlyList<Species> species)
    {
        Lattice lattice = LatticeOf(options);
        double c0 = options.Coefficient("madelung");
        return options.Choice("phonons") switch
        {
            "bpy2001" => Mixture(new QuantumCrystal<FittedPhonons>(c0, options.Coefficient("u1"), new(lattice))),
            "chabrier1993" => Mixture(new QuantumCrystal<DebyeEinsteinPhonons>(c0, options.Coefficient("u1"), default)),
            "classical" => Mixture(new ClassicalCrystal(c0, lattice.L)),
            var other => throw new NotSupportedException($"phonons: {other} has no formula"),
        };

        IFreeEnergyTerm Mixture<TFit>(TFit fit)
            where TFit : struct, IIonFormula
        {
            if (options.Number(MinGamma.Name) is { } bound)
            {
                return new BoundedCrystal<TFit>(species, fit, bound, includesGas: true) { Traits = TermTraits.Jumps };
            }

            return new LinearMixture<TFit>(_ => fit, species);
        }
    }

    private static IFreeEnergyTerm BindAnharmonic<TFit>(TFit fit, TermOptions options, IReadOnlyList<Species> species)
        where TFit : struct, IIonFormula
    {
        if (options.Number(MinGamma.Name) is { } bound)
        {
            return new BoundedCrystal<TFit>(species, fit, bound, includesGas: false) { Traits = TermTraits.Jumps };
        }

        return new UnboundedAnharmonic<TFit>(species, fit);
    }

    private static CrystalMixing BindMixing(TermOptions options, IReadOnlyList<Species> species)
    {
        IPartFunction? given = options.Function("fit");
        MixingFit fit = options.Choice("fit") switch
        {
            _ when given is not null => MixingFit.Given,
            "pc2013" => MixingFit.PotekhinChabrier2013,
            "ogata1993" => MixingFit.Ogata1993,
            var other => throw new NotSupportedException($"fit: {other} has no formula"),
        };
        double maxRatio = options.Number(MaxRatio.Name) ?? double.PositiveInfinity;
        return new CrystalMixing(new(species), fit, maxRatio, given);
    }
}
