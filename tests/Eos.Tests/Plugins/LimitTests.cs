namespace Eos.Tests.Plugins;

public class LimitTests
{
    [Theory]
    [InlineData("c12")]
    [InlineData("h1=0.3,he4=0.3,o16=0.4")]
    public void Weak_coupling_gives_Debye_Huckel(string composition)
    {
        const string Yaml =
            "{ terms: { ocp-liquid: on, liquid-mixing: { background: rigid } }, phase: { rule: liquid } }";
        var plasma = new Sample(Model.Parse(Yaml), composition);
        double[] moles = [.. plasma.Fractions.Zip(plasma.Eos.Species, (x, species) => x / species.A)];
        double MeanZ(double power) =>
            moles.Zip(plasma.Eos.Species, (y, species) => y * Math.Pow(species.Z, power)).Sum() / moles.Sum();
        double Value(string column) => plasma.Value(column, rho: 1e-12, temperature: 1e8);

        double electronGamma = Value("Gamma") / MeanZ(5.0 / 3);
        double debyeHuckel = -Math.Sqrt(Math.Pow(electronGamma * MeanZ(2), 3) / (3 * MeanZ(1)));
        Near.Relative(debyeHuckel, Value("ocp-liquid.f") + Value("liquid-mixing.f"), 2e-3);
    }

    [Theory]
    [InlineData("bpy2001")]
    [InlineData("chabrier1993")]
    public void The_harmonic_crystal_follows_Dulong_Petit_and_then_Debye(string phonons)
    {
        var crystal = new Sample(Sample.Term("ocp-crystal", $"phonons={phonons}"), "c12");
        double Cv(double eta) => crystal.Value("ocp-crystal.cv", 1e9, crystal.TemperatureAtEta(1e9, eta));
        Near.Relative(3, Cv(0.01), 1e-4);
        Near.Relative(8, Cv(2e4) / Cv(4e4), 1e-3);
    }

    [Fact]
    public void With_the_old_Q_screening_overtakes_the_lattice_and_with_the_new_Q_it_vanishes()
    {
        var old = new Sample(Model.Load("pc2010").With("polarization-crystal.q=pc2000"), "c12");
        var current = new Sample(Model.Load("pc2010"), "c12");
        static double Cv(Sample sample, string term, double eta) =>
            sample.Value($"{term}.cv", 1e6, sample.TemperatureAtEta(1e6, eta));
        Near.Relative(2, Cv(old, "polarization-crystal", 200) / Cv(old, "polarization-crystal", 400), 2e-3);
        Assert.True(Cv(old, "polarization-crystal", 10) < Cv(old, "ocp-crystal", 10));
        Assert.Equal(3.3, Cv(old, "polarization-crystal", 100) / Cv(old, "ocp-crystal", 100), 0.05);
        Assert.InRange(Math.Abs(Cv(current, "polarization-crystal", 100)), 0, 1e-100);
    }

    [Theory]
    [InlineData("c12", 1.5e6, 6e8, Validity.Photons)]
    [InlineData("c12=0.5,o16=0.5", 1e10, 1e5, Validity.None)]
    [InlineData("h1", 1e-10, 150, Validity.PartlyIonized)]
    [InlineData("c12=1,fe56=1e-99", 1e6, 1e7, Validity.None)]
    [InlineData("c12=1,he4=1e-99", 1e6, 1e6, Validity.None)]
    public void Points_that_trouble_other_codes_are_finite(
        string composition,
        double rho,
        double temperature,
        Validity flags
    )
    {
        var sample = new Sample(Model.Load("pc2010"), composition);
        string[] columns = [.. sample.Eos.Quantities.Select(quantity => quantity.Name)];

        double[] values = sample.Values(columns, rho, temperature);
        EosState state = sample.At(rho, temperature);

        Assert.All(values, value => Assert.True(double.IsFinite(value)));
        Assert.Equal(flags, state.Flags);
        Assert.True(state.Entropy > 0);
        Assert.True(state.Cv > 0);
    }

    [Fact]
    public void Cold_iron_has_a_negative_pressure_and_no_sound_speed()
    {
        EosState iron = new Sample(Model.Load("pc2010"), "fe56").At(8, 6e5);
        Assert.InRange(iron.Pressure, double.MinValue, -1);
        Assert.Equal(double.NaN, iron.SoundSpeed);
        Assert.Equal(Validity.PartlyIonized | Validity.Unstable, iron.Flags);
    }

    [Theory]
    [InlineData("pc2010", "he4", 1e9, 3e7, Validity.QuantumLiquid)]
    [InlineData("bc2022", "he4", 1e9, 3e7, Validity.None)]
    [InlineData("pc2010", "c12", 1e2, 1e9, Validity.Pairs | Validity.Photons)]
    [InlineData("pc2010", "he4=0.01,o16=0.99", 1e6, 3e6, Validity.FitRange)]
    [InlineData("skye2021", "he4=0.01,o16=0.99", 1e6, 2e6, Validity.None)]
    [InlineData("stellar2026", "he4=0.001,c12=0.4,o16=0.598,fe56=0.001", 1e6, 1e6, Validity.None)]
    [InlineData("stellar2026", "c12", 1e7, 1e10, Validity.FitRange)]
    public void Flags_rise_where_documented(
        string model,
        string composition,
        double rho,
        double temperature,
        Validity flags
    ) => Assert.Equal(flags, new Sample(Model.Load(model), composition).At(rho, temperature).Flags);

    [Theory]
    [InlineData("h1", 1e6, 1e4, "phase.rule=gamma")]
    [InlineData("c12", 1e6, 2.3e6, "phase.rule=free-energy", "phase.min-gamma=100", "phase.max-gamma=150")]
    [InlineData("c12", 1e6, 2.0e6, "phase.rule=free-energy", "phase.min-gamma=190")]
    public void A_limit_of_the_phase_rule_is_flagged(
        string composition,
        double rho,
        double temperature,
        params string[] settings
    )
    {
        var sample = new Sample(Model.Load("pc2010").With(settings), composition);
        Assert.True(sample.At(rho, temperature).Flags.HasFlag(Validity.PhaseForced));
    }

    [Fact]
    public void Ogatas_rule_is_flagged_beyond_a_charge_ratio_of_four()
    {
        Model ogata = Sample.Term("crystal-mixing", "fit=ogata1993");
        Assert.True(new Sample(ogata, "c12=0.5,fe56=0.5").At(1e6, 1e6).Flags.HasFlag(Validity.FitRange));
        Assert.False(new Sample(ogata, "c12=0.5,o16=0.5,fe56=0").At(1e6, 1e6).Flags.HasFlag(Validity.FitRange));
    }
}
