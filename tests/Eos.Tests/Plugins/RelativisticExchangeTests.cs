using static Eos.PhysicalConstants;

namespace Eos.Tests.Plugins;

/// <summary>The term <c>exchange-relativistic</c> against its limits.</summary>
public class RelativisticExchangeTests
{
    private const string Id = "exchange-relativistic";
    private const int CarbonCharge = 6;
    private const double Cold = 1e4;

    private static readonly Model Pc2010 = Model.Load("pc2010");

    private readonly Sample _alone = new(Sample.Term(Id), "c12");
    private readonly Sample _whole = new(Pc2010.With($"{Id}=on"), "c12");

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-2)]
    public void Slow_electrons_have_only_a_correction_of_order_x_squared(double x)
    {
        // The exchange energy per electron is −(3α/4π) x (1 − 2x²/3 + …) mₑc².
        double nonRelativistic = -3 * FineStructure / (4 * Math.PI) * x * ElectronRestEnergy;
        double correction = -2 * x * x / 3 * nonRelativistic;

        double perElectron = _alone.Value($"{Id}.f", DensityAt(x), Cold) * Boltzmann * Cold / CarbonCharge;

        Near.Relative(correction, perElectron, tolerance: x * x);
    }

    [Fact]
    public void Fast_electrons_have_an_exchange_pressure_of_the_other_sign_and_half_the_size()
    {
        double OverIdeal(string term) =>
            _whole.Value($"{term}.p", 1e15, Cold) / _whole.Value("ideal-electrons.p", 1e15, Cold);

        // What is left over is the correlation in exchange-iit.
        Near.Relative(-FineStructure / Math.PI, OverIdeal("exchange-iit"), 1e-3);
        Near.Relative(FineStructure / (2 * Math.PI), OverIdeal("exchange-iit") + OverIdeal(Id), 2e-3);
    }

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e7)]
    [InlineData(1e8)]
    [InlineData(1e9)]
    [InlineData(1e10)]
    public void It_raises_the_pressure_in_a_white_dwarf_by_four_parts_in_a_thousand(double rho)
    {
        double without = new Sample(Pc2010, "c12").At(rho, 1e7).Pressure;
        double with = _whole.At(rho, 1e7).Pressure;

        double percent = 100 * (with / without - 1);
        Assert.InRange(Math.Round(percent, 2), 0.35, 0.42);
    }

    [Fact]
    public void Its_free_energy_does_not_depend_on_temperature() => Generate.Points.Holds(500, point =>
        {
            double[] thermal = _alone.Values([$"{Id}.s", $"{Id}.cv", $"{Id}.p_t", "S", "cv"], point.Rho, point.T);
            Assert.All(thermal, value => Assert.True(value == 0));
            Near.Relative(_alone.Value("F", point.Rho, Cold), _alone.Value("F", point.Rho, point.T), 1e-13);
        });

    [Theory]
    [InlineData("f")]
    [InlineData("p")]
    [InlineData("p_rho")]
    public void The_series_joins_the_closed_form_to_rounding(string function)
    {
        const double Switch = 0.2;
        const double Step = 1e-14;
        double below = DensityAt(Switch * (1 - Step));
        double above = DensityAt(Switch * (1 + Step));
        Assert.InRange(Switch, _alone.At(below, Cold).Xr, _alone.At(above, Cold).Xr);

        // Each function is nearly ∝ x³ here, so the two steps themselves move it by 6e-14.
        double series = _alone.Value($"{Id}.{function}", below, Cold);
        double closed = _alone.Value($"{Id}.{function}", above, Cold);
        Near.Relative(series, closed, 2e-13);
    }

    [Theory]
    [InlineData(1.01, 1.01, true)]
    [InlineData(1.01, 0.99, false)]
    [InlineData(0.99, 1.01, false)]
    [InlineData(0.1, 100, false)]
    [InlineData(3, 1.01, true)]
    [InlineData(3, 0.99, false)]
    public void It_is_flagged_where_electrons_are_both_relativistic_and_hot(double x, double overFermi, bool flagged)
    {
        double fermiTemperature = (Math.Sqrt(1 + x * x) - 1) * ElectronRestEnergy / Boltzmann;
        Validity flags = _alone.At(DensityAt(x), overFermi * fermiTemperature).Flags;
        Assert.Equal(flagged, flags.HasFlag(Validity.FitRange));
    }

    [Fact]
    public void It_goes_beside_any_term_of_the_role_exchange()
    {
        TermCatalog catalog = TermCatalog.Standard.With(Repository.OutputOf("Rebuilt"));
        Model rival = Model.Load("pc2010", catalog).With("exchange-iit=off", "same-role=on");

        Assert.Empty(Pc2010.With($"{Id}=on").Warnings);
        Assert.Empty(rival.With($"{Id}=on").Warnings);
    }

    [Fact]
    public void Without_a_term_to_correct_it_draws_a_warning()
    {
        Model lone = Model.Load("stellar2026").With("exchange-iit=off");

        string warning = Assert.Single(lone.Warnings);
        Assert.Contains($"{Id} corrects a term of the role 'exchange'", warning, StringComparison.Ordinal);
        Assert.Empty(lone.With($"{Id}=off").Warnings);
    }

    [Fact]
    public void Of_the_named_models_only_stellar2026_has_it()
    {
        IEnumerable<string> having = Model.Names.Where(name => Model.Load(name).Terms.Any(term => term.Id == Id));
        Assert.Equal(["stellar2026"], having);
    }

    /// <summary>The density of carbon at which x_r has this value.</summary>
    private static double DensityAt(double x)
    {
        double electronDensity = Math.Pow(x / ReducedComptonWavelength, 3) / (3 * Math.PI * Math.PI);
        return 2 * AtomicMassUnit * electronDensity;
    }
}
