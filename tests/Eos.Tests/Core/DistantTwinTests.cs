using Eos.Inversion;

namespace Eos.Tests.Core;

/// <summary>Mixtures whose crystal, through a light species, can have the target of a far hotter liquid.</summary>
public class DistantTwinTests
{
    private const int Points = 150;

    public static TheoryData<string, string, Given> Cases()
    {
        TheoryData<string, string, Given> cases = [];
        foreach (Given given in (Given[])[Given.RhoU, Given.RhoS, Given.PS, Given.PH])
        {
            cases.Add("pc2010", "he4=0.1,ni56=0.9", given);
            cases.Add("stellar2026", "h1=0.1,fe56=0.9", given);
            cases.Add("stellar2026", "he4=0.1,c12=0.12,ne22=0.18,si28=0.6", given);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_sound_liquid_is_found_again_or_else_flagged(string model, string composition, Given given)
    {
        var sample = new Sample(Model.Load(model), composition);
        double[] densities = Generate.LogUniform(1e5, 1e10).Draw(Points);
        double[] couplings = [.. Generate.LogUniform(10, 600).Draw(Points).Reverse()];
        int liquids = 0;
        foreach ((double rho, double gamma) in densities.Zip(couplings))
        {
            double t = sample.TemperatureAtGamma(rho, gamma);
            EosState state = sample.At(rho, t);
            if (state.Phase == Phase.Liquid && (state.Flags & ~(Validity.Photons | Validity.Pairs)) == Validity.None)
            {
                (double unguided, Validity outcome) = RoundTrip(sample, given, rho, t, guessFactor: double.NaN);
                if (gamma < 100 || !outcome.HasFlag(Validity.SeveralSolutions))
                {
                    Near.Relative(t, unguided, 1e-5);
                }

                Near.Relative(t, RoundTrip(sample, given, rho, t, guessFactor: 1.01).T, 1e-5);
                liquids++;
            }
        }

        Assert.InRange(liquids, Points / 3, Points);
    }

    [Theory]
    [InlineData(double.NaN, 1e8, Validity.SeveralSolutions)]
    [InlineData(8.5e6, 8.46e6, Validity.None)]
    [InlineData(4e6, 8.46e6, Validity.None)]
    public void The_liquid_is_flagged_and_a_guess_keeps_the_crystal(double guess, double expected, Validity outcome)
    {
        var sample = new Sample(Model.Load("pc2010"), "he4=0.1,ni56=0.9");

        (double t, Validity found) = RoundTrip(sample, Given.RhoU, rho: 1e7, t: 1e8, guessFactor: guess / 1e8);

        Near.Relative(expected, t, 1e-3);
        Assert.Equal(outcome, found);
    }

    [Theory]
    [InlineData("he4=0.1,c12=0.4,o16=0.5", 2.6e7, 2e5)]
    [InlineData("c12=0.25,si28=0.75", 7e9, 4e6)]
    public void A_cold_crystal_is_not_given_up_for_one_that_has_melted_again(string composition, double rho, double t)
    {
        var sample = new Sample(Model.Load("stellar2026"), composition);

        (double found, Validity outcome) = RoundTrip(sample, Given.RhoU, rho, t, guessFactor: double.NaN);

        Near.Relative(t, found, 1e-4);
        Assert.Equal(Validity.SeveralSolutions, outcome);
    }

    [Theory]
    [InlineData(0.99e9)]
    [InlineData(1.01e9)]
    public void A_guess_at_the_density_does_not_choose_the_phase(double guess)
    {
        var sample = new Sample(Model.Load("pc2010"), "he4=0.1,fe56=0.9");
        EosState liquid = sample.At(1e9, 3e8);
        double[] t = new double[1];

        sample.Eos.Invert(
            Given.PS,
            sample.Eos.Select("T"),
            [liquid.Pressure],
            [liquid.Entropy],
            sample.Fractions,
            t,
            [guess]
        );

        Near.Relative(3e8, t[0], 1e-6);
    }

    [Theory]
    [InlineData(Given.PS)]
    [InlineData(Given.PH)]
    public void A_liquid_that_has_melted_again_is_a_solution(Given given)
    {
        var sample = new Sample(Model.Load("stellar2026"), "he4=0.1,c12=0.12,ne22=0.18,si28=0.6");
        Assert.Equal(Phase.Solid, sample.At(3e9, 2.5e7).Phase);
        Assert.Equal(Phase.Liquid, sample.At(3e9, 1.65e7).Phase);

        Near.Relative(1.65e7, RoundTrip(sample, given, 3e9, 1.65e7, guessFactor: double.NaN).T, 1e-6);
    }

    private static (double T, Validity Outcome) RoundTrip(
        Sample sample,
        Given given,
        double rho,
        double t,
        double guessFactor
    )
    {
        double[] pair = sample.Values(given.Columns(), rho, t);
        double[] found = new double[1];
        Validity outcome = sample.Eos.Invert(
            given,
            sample.Eos.Select("T"),
            [pair[0]],
            [pair[1]],
            sample.Fractions,
            found,
            densityGuess: [guessFactor * rho],
            temperatureGuess: [guessFactor * t]
        );
        return (found[0], outcome);
    }
}
