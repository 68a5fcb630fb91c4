using Eos.Equilibrium;

namespace Eos.Tests.Core;

/// <summary>The columns of the smoothed transition.</summary>
public class TransitionTests
{
    private const double Rho = 1e7;

    private static readonly string[] Columns = ["phase_smooth", "latent_dlnT", "latent_dlnrho"];
    private static readonly Model Stellar = Model.Load("stellar2026");
    private static readonly Sample Oxygen = new(Stellar, "o16");
    private static readonly double Melting = new MeltingSearch(Oxygen.Eos).At(Rho, [1])!.Temperature;

    [Theory]
    [InlineData("latent_dlnT", 0, 1)]
    [InlineData("latent_dlnrho", 1, 0)]
    public void Across_the_transition_each_adds_up_to_the_jump_in_entropy(string column, double ofRho, double ofT)
    {
        // From solid to liquid: hotter, or three times as much thinner.
        const double Step = 1e-3;
        double sum = 0;
        for (double s = -0.4 + Step / 2; s < 0.4; s += Step)
        {
            double t = Melting * Math.Exp(ofT * s);
            sum += Oxygen.Value(column, Rho * Math.Exp(-3 * ofRho * s), t) / t * (ofT - 3 * ofRho) * Step;
        }

        double jump = Oxygen.Value("S", Rho, Melting * (1 + 1e-9)) - Oxygen.Value("S", Rho, Melting * (1 - 1e-9));
        Near.Relative(jump, sum, 1e-5);
    }

    [Fact]
    public void The_phase_is_a_half_at_melting_and_sharp_far_from_it()
    {
        Near.Relative(0.5, Oxygen.Value("phase_smooth", Rho, Melting), 1e-6);
        Assert.InRange(Oxygen.Value("phase_smooth", Rho, 0.97 * Melting), 0.8, 0.99);
        foreach (double ratio in (double[])[0.1, 0.6, 1.5, 10])
        {
            Assert.Equal([ratio < 1 ? 1 : 0, 0, 0], Oxygen.Values(Columns, Rho, ratio * Melting));
        }
    }

    [Theory]
    [InlineData("phase.min-gamma=300")]
    [InlineData("phase.min-r-ion=1e9")]
    public void Where_a_limit_of_the_rule_keeps_it_liquid_nothing_is_smoothed(string limit) =>
        Assert.Equal([0, 0, 0], new Sample(Stellar.With(limit), "o16").Values(Columns, Rho, Melting));

    [Fact]
    public void An_inversion_into_the_jump_has_the_values_at_melting()
    {
        double Energy(double ratio) => Oxygen.Value("U", Rho, Melting * ratio);
        double[] found = new double[Columns.Length];

        Validity outcome = Oxygen.Eos.Invert(
            Given.RhoU,
            Oxygen.Eos.Select(Columns),
            [Rho],
            [(Energy(1 - 1e-8) + Energy(1 + 1e-8)) / 2],
            [1],
            found
        );

        Assert.Equal(Validity.TwoPhase, outcome);
        Near.Each(Oxygen.Values(Columns, Rho, Melting), found, 2e-3);
    }
}
