using static Eos.PhysicalConstants;

namespace Eos.Tests.Core;

/// <summary>The flags on a state, against their conditions worked out another way.</summary>
public class FlagTests
{
    [Theory]
    [InlineData("pc2010", "he4", 1, 1e8, Validity.Photons)]
    [InlineData("skye2021", "he4", 1, 1e8, Validity.None)]
    [InlineData("pc2010", "fe56", 1e14, 1e8, Validity.Neutrons)]
    [InlineData("pc2010", "fe56", 4.31e11, 1e8, Validity.Neutrons)]
    [InlineData("pc2010", "fe56", 4.3e11, 1e8, Validity.None)]
    [InlineData("pc2010", "h1=0.7,he4=0.3", 1, 1e3, Validity.PartlyIonized)]
    [InlineData("skye2021", "c12=0.5,o16=0.5", 1e7, 5.8e6, Validity.Continued)]
    [InlineData("skye2021", "c12=0.5,o16=0.5", 1e7, 6.3e6, Validity.None)]
    [InlineData("pc2010", "c12=0.5,o16=0.5", 1e7, 5.8e6, Validity.None)]
    [InlineData("skye2021", "he4=0.02,c12=0.98", 1e7, 2e6, Validity.Continued)]
    [InlineData("skye2021", "he4=0.01,c12=0.99", 1e7, 2e6, Validity.None)]
    public void A_state_has_these_flags(
        string model,
        string composition,
        double rho,
        double temperature,
        Validity flags
    ) => Assert.Equal(flags, new Sample(Model.Load(model), composition).At(rho, temperature).Flags);

    [Theory]
    [InlineData("pc2010")]
    [InlineData("ideal")]
    public void Photons_is_raised_where_switching_radiation_on_changes_P_or_cv_by_a_per_cent(string model)
    {
        var without = new Sample(Model.Load(model), "he4=0.3,c12=0.7");
        var with = new Sample(Model.Load(model).With("radiation=on"), "he4=0.3,c12=0.7");
        Generate.Points.Holds(2000, point =>
        {
            EosState dark = without.At(point.Rho, point.T);
            EosState lit = with.At(point.Rho, point.T);
            double change = Math.Max(Math.Abs(lit.Pressure / dark.Pressure - 1), Math.Abs(lit.Cv / dark.Cv - 1));
            Assert.Equal(change > 0.01, dark.Flags.HasFlag(Validity.Photons));
            Assert.False(lit.Flags.HasFlag(Validity.Photons));
        });
    }

    [Fact]
    public void Partly_ionized_is_raised_where_kT_and_half_the_Fermi_energy_are_below_the_binding_energy()
    {
        const double Rydberg = 2.1798723611e-11;
        var oxygen = new Sample(Model.Load("pc2010"), "o16");
        Generate.Points.Holds(2000, point =>
        {
            EosState state = oxygen.At(point.Rho, point.T);
            double fermiEnergy = (Math.Sqrt(1 + state.Xr * state.Xr) - 1) * ElectronRestEnergy;
            bool isBound = Boltzmann * point.T + fermiEnergy / 2 < 64 * Rydberg;
            Assert.Equal(isBound, state.Flags.HasFlag(Validity.PartlyIonized));
        });
    }

    [Theory]
    [InlineData("ocp-liquid", "max-gamma=200", 201, 199)]
    [InlineData("ocp-liquid-quantum", "max-gamma=200", 201, 199)]
    [InlineData("ocp-crystal", "min-gamma=170", 169, 171)]
    [InlineData("ocp-anharmonic", "min-gamma=170", 169, 171)]
    public void Each_continued_term_is_flagged_past_its_bound(string term, string bound, double past, double within)
    {
        var carbon = new Sample(Sample.Term(term, bound), "c12");
        Validity FlagsAt(double gamma) => carbon.At(1e5, carbon.TemperatureAtGamma(1e5, gamma)).Flags;

        Assert.True(FlagsAt(past).HasFlag(Validity.Continued));
        Assert.False(FlagsAt(within).HasFlag(Validity.Continued));
    }

    [Fact]
    public void A_flag_is_explained_by_the_terms_that_raised_it_and_no_others()
    {
        using var sandbox = new Sandbox();
        const string Crystal = "point --rho 1e7 --temperature 2e6 --composition he4=0.01,c12=0.99";

        string trace = sandbox.Run(Crystal).Succeeded().Output;
        Assert.Contains("ocp-anharmonic raises it", trace, StringComparison.Ordinal);
        Assert.DoesNotContain("ogata1993", trace, StringComparison.Ordinal);

        string hot = sandbox.Run("point --rho 1 --temperature 1e8 --composition he4").Succeeded().Output;
        Assert.Contains("radiation=on", hot, StringComparison.Ordinal);
    }

    [Fact]
    public void The_zero_of_energy_is_bare_nuclei_and_free_electrons_at_rest()
    {
        // In a thin, cool gas nothing is left but the kinetic energy of a nucleus and its two electrons.
        EosState gas = new Sample(Model.Load("pc2010"), "he4").At(1e-12, 1e5);
        Near.Relative(1.5 * 3 * Boltzmann * 1e5 / (4 * AtomicMassUnit), gas.Energy, 1e-4);
    }
}
