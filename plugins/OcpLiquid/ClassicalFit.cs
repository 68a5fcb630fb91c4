namespace Eos.Plugins.OcpLiquid;

/// <summary>The fits to the classical liquid.</summary>
internal static class ClassicalFit
{
    private const string Pc2000 = "Potekhin & Chabrier 2000, fitted to Caillol 1999 or DeWitt & Slattery 1999";

    /// <summary>
    /// The values of ocp-liquid.fit, the default first. To add a fit, add an entry with other coefficients or with
    /// another <see cref="IIonFormula"/>.
    /// </summary>
    public static readonly LiquidFit[] All =
    [
        new Fit<ClassicalLiquid>("caillol", Pc2000, WithAllTerms)
        {
            Papers = ["Potekhin & Chabrier 2000", "Caillol 1999"],
            Coefficients = new()
            {
                ["a1"] = -0.907347,
                ["a2"] = 0.62849,
                ["b1"] = 4.5e-3,
                ["b2"] = 170,
                ["b3"] = -8.4e-5,
                ["b4"] = 3.7e-3,
            },
        },
        new Fit<ClassicalLiquid>("dewitt-slattery", Pc2000, WithAllTerms)
        {
            Papers = ["Potekhin & Chabrier 2000", "DeWitt & Slattery 1999"],
            Coefficients = new()
            {
                ["a1"] = -0.9070,
                ["a2"] = 0.62954,
                ["b1"] = 4.56e-3,
                ["b2"] = 211.6,
                ["b3"] = -1e-4,
                ["b4"] = 4.62e-3,
            },
        },
        new Fit<ClassicalLiquid>("cp1998", "Chabrier & Potekhin 1998", WithoutBTerms)
        {
            Coefficients = new() { ["a1"] = -0.9052, ["a2"] = 0.6322 },
        },
    ];

    private static ClassicalLiquid WithAllTerms(TermOptions given) =>
        new(
            a1: given.Coefficient("a1"),
            a2: given.Coefficient("a2"),
            b1: given.Coefficient("b1"),
            b2: given.Coefficient("b2"),
            b3: given.Coefficient("b3"),
            b4: given.Coefficient("b4")
        );

    // Any positive B₂ and B₄ will do.
    private static ClassicalLiquid WithoutBTerms(TermOptions given) =>
        new(a1: given.Coefficient("a1"), a2: given.Coefficient("a2"), b1: 0, b2: 1, b3: 0, b4: 1);

    /// <summary>A formula made from its coefficients, which is continued above max-gamma if that is given.</summary>
    private sealed record Fit<TFormula>(string Name, string Source, Func<TermOptions, TFormula> Make)
        : LiquidFit(Name, Source)
        where TFormula : struct, IIonFormula
    {
        public override IFreeEnergyTerm Bind(TermOptions options, IReadOnlyList<Species> species, double? maxGamma)
        {
            TFormula formula = Make(options);
            if (maxGamma is { } bound)
            {
                return new BoundedLiquid<TFormula>(species, formula, bound) { Traits = TermTraits.Jumps };
            }

            return new LinearMixture<TFormula>(_ => formula, species);
        }
    }
}
