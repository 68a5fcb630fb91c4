namespace Eos.Tests.Core;

/// <summary>A state that is not flagged no-solution has its pair, however wild the target is.</summary>
public class FalseSolutionTests
{
    private const int Points = 150;

    [Theory]
    [InlineData("stellar2026", "c12=0.4,o16=0.6", Given.PH, 1e20, 1e35)]
    [InlineData("stellar2026", "c12", Given.PS, 1.347e20, 1.264e26)]
    [InlineData("pc2010", "h1=0.7,he4=0.3", Given.PH, 4.765e28, 3.533e18)]
    public void A_pole_of_the_slope_is_no_solution(
        string model,
        string mixture,
        Given given,
        double p,
        double second
    ) => AssertMet(new(Model.Load(model), mixture), given, [p], [second]);

    [Theory]
    [InlineData(Given.PH, 1e25, 1e38)]
    [InlineData(Given.PS, 1e15, 1e28)]
    public void Nor_is_any_where_radiation_rules(Given given, double least, double most)
    {
        double[] pressures = Generate.LogUniform(1e14, 1e26).Draw(Points);
        double[] seconds = [.. Generate.LogUniform(least, most).Draw(Points).Reverse()];
        int solved = AssertMet(new(Model.Load("stellar2026"), "c12"), given, pressures, seconds);
        Assert.InRange(solved, Points / 4, Points - 1);
    }

    [Fact]
    public void The_thin_twin_of_a_crystal_is_flagged()
    {
        var sample = new Sample(Model.Load("stellar2026"), "c12=0.5,o16=0.5");
        double enthalpy = sample.Value("H", 1e9, 1e7);
        double[] found = new double[1];

        Validity outcome = sample.Eos.Invert(
            Given.TH,
            sample.Eos.Select("rho"),
            [1e7],
            [enthalpy],
            sample.Fractions,
            found
        );

        Assert.Equal(Phase.Solid, sample.At(1e9, 1e7).Phase);
        Assert.InRange(found[0], 0, 1);
        Assert.Equal(Validity.SeveralSolutions, outcome);
    }

    /// <summary>Returns how many have a solution.</summary>
    private static int AssertMet(Sample sample, Given given, double[] pressures, double[] seconds)
    {
        int count = pressures.Length;
        double[] found = new double[3 * count];
        Selection selection = sample.Eos.Select("P", given == Given.PH ? "H" : "S", "flags");
        sample.Eos.InvertNearest(given, selection, pressures, seconds, sample.Fractions, found);

        int[] solved =
        [
            .. Enumerable.Range(0, count).Where(i => !((Validity)found[2 * count + i]).HasFlag(Validity.NoSolution)),
        ];
        foreach (int i in solved)
        {
            Near.Relative(pressures[i], found[i], 1e-8, what: "P");
            Near.Relative(seconds[i], found[count + i], 1e-8, what: $"the second at P = {pressures[i]}");
        }

        return solved.Length;
    }
}
