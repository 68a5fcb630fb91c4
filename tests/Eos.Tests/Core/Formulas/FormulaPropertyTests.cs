using CsCheck;
using Eos.Evaluation;
using Eos.Tests.Reference;

namespace Eos.Tests.Core.Formulas;

public class FormulaPropertyTests
{
    private static readonly string[] Nuclides = ["h1", "he4", "c12"];
    private static readonly string[] Columns = ["mine.f", "mine.u", "mine.p", "mine.cv", "mine.p_t", "mine.p_rho"];

    // More points than the widest vector, so that lanes take different branches and the last vector is not full.
    private static readonly Gen<(double Rho, double T)[]> Points = Gen.Select(
        Generate.LogUniform(1e5, 1e7),
        Generate.LogUniform(1e7, 3e8)
    ).Array[11];

    [Theory]
    [MemberData(nameof(ReferenceTests.Widths), MemberType = typeof(ReferenceTests))]
    public void Random_formulas_agree_with_a_plain_evaluation_and_its_differences(int width) =>
        Gen.Select(RandomFormula.OfDepth(3), Points, Generate.Fractions(3))
            .Holds(200, each =>
            {
                (RandomFormula formula, (double Rho, double T)[] points, double[] fractions) = each;
                EquationOfState eos = ModelOf(formula.Text).Bind(Nuclides);
                double[] rho = [.. points.Select(point => point.Rho)];
                double[] temperature = [.. points.Select(point => point.T)];
                double[] results = new double[Columns.Length * points.Length];

                eos.Evaluate(eos.Select(Columns), rho, temperature, fractions, results, (VectorWidth)width);

                foreach ((int i, (double Rho, double T) point) in points.Index())
                {
                    double[] expected = ByDifferences(formula, new(eos.Species, fractions, point.Rho, point.T));
                    double size = 1 + expected.Max(Math.Abs);
                    foreach ((int column, string name) in Columns.Index())
                    {
                        double allowed = size * (name == "mine.f" ? 1e-11 : 1e-5);
                        Near.Relative(expected[column], results[column * points.Length + i], 0, allowed, name);
                    }
                }
            });

    [Fact]
    public void Composition_derivatives_of_random_formulas_agree_with_differences() =>
        Gen.Select(RandomFormula.OfDepth(3), Points, Generate.Fractions(3), Gen.Int[0, 2])
            .Holds(200, each =>
            {
                const double Step = 1e-7;
                (RandomFormula formula, (double Rho, double T)[] points, double[] fractions, int species) = each;
                (double rho, double temperature) = points[0];
                EquationOfState eos = ModelOf(formula.Text).Bind(Nuclides);
                double PerGramAt(double step)
                {
                    double[] moved = [.. fractions.Select((x, j) => x + step * ((j == species ? 1 : 0) - x))];
                    var plasma = new PlainPlasma(eos.Species, moved, rho, temperature);
                    return plasma.Mean(j => formula.Value(plasma, j)) / plasma.Mean(j => eos.Species[j].A);
                }

                double[] slope = new double[1];
                eos.Evaluate(eos.Select($"dF_dX.{Nuclides[species]}"), [rho], [temperature], fractions, slope);

                double thermal = PhysicalConstants.Boltzmann * temperature / PhysicalConstants.AtomicMassUnit;
                double expected = (PerGramAt(Step) - PerGramAt(-Step)) / (2 * Step);
                Near.Relative(expected, slope[0] / thermal, 1e-6, absolute: 1e-7 * (1 + Math.Abs(PerGramAt(0))));
            });

    [Fact]
    public void Random_text_gives_a_model_or_a_located_error()
    {
        const string Signs = "( ) ( ) + - * / ^ ** , < >= = . é 😀 _ \" # \t";
        const string Values = "1 2.5 1d3 1e 1e999 Gamma Z eta w pi sqrt( if( mean( min( log and or";
        string[] words = $"{Signs} {Values}".Split(' ');
        Gen<string> noise = Generate.AnyOf(words).Array[1, 12].Select(parts => string.Concat(parts));
        Gen<string> damaged = Gen.Select(
            RandomFormula.OfDepth(2),
            Gen.Int[0, 999],
            Generate.AnyOf(words),
            (formula, at, word) => formula.Text.Insert(at % formula.Text.Length, word)
        );
        int accepted = 0;
        Gen.OneOf(noise, damaged)
            .Holds(3000, text =>
            {
                try
                {
                    ModelOf(text).Bind(Nuclides);
                    accepted++;
                }
                catch (EosInputException error)
                {
                    Assert.Matches(@":\d+:\d+: ", error.Message);
                }
            });
        Assert.InRange(accepted, 100, 2000);
    }

    private static Model ModelOf(string formula) =>
        Model.Parse($"terms:\n  mine:\n    formula: '{formula}'\nphase: {{ rule: liquid }}");

    /// <summary>The reduced functions in the order of <see cref="Columns"/>.</summary>
    private static double[] ByDifferences(RandomFormula formula, PlainPlasma at)
    {
        const double Step = 1e-4;
        double F(int alongRho, int alongT)
        {
            PlainPlasma moved = at with
            {
                Rho = at.Rho * Math.Exp(alongRho * Step),
                T = at.T * Math.Exp(alongT * Step),
            };
            return moved.Mean(j => formula.Value(moved, j));
        }

        double f = F(0, 0);
        double u = -(F(0, 1) - F(0, -1)) / (2 * Step);
        double p = (F(1, 0) - F(-1, 0)) / (2 * Step);
        double byTT = (F(0, 1) - 2 * f + F(0, -1)) / (Step * Step);
        double byRhoRho = (F(1, 0) - 2 * f + F(-1, 0)) / (Step * Step);
        double byRhoT = (F(1, 1) - F(1, -1) - F(-1, 1) + F(-1, -1)) / (4 * Step * Step);
        return [f, u, p, u - byTT, p + byRhoT, p + byRhoRho];
    }
}
