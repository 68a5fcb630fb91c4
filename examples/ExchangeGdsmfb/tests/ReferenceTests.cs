using System.Globalization;
using Eos;
using Microsoft.VisualBasic.FileIO;
using Xunit;
using Xunit.Abstractions;

namespace ExchangeGdsmfb.Tests;

public class ReferenceTests(ITestOutputHelper output)
{
    private const string Id = "exchange-gdsmfb";

    private static readonly string ModelFile = (string)AppContext.GetData("ModelFile")!;
    private static readonly string[] Functions = ["f", "u", "p", "s", "cv", "p_t", "p_rho"];

    [Fact]
    public void MatchesTheManyDigitValuesOnTheVectorPath()
    {
        Model model = Model.Load(ModelFile);
        Dictionary<string, string>[] rows = [.. ReadReference().Where(row => row["term"] == Id)];
        Assert.Equal(42, rows.Length);

        double worst = 0;
        foreach (IGrouping<string, Dictionary<string, string>> mixture in rows.GroupBy(row => row["composition"]))
        {
            double[] Column(string name) => [.. mixture.Select(row => Number(row[name]))];

            (string[] nuclides, double[] fractions) = ParseComposition(mixture.Key);
            EquationOfState eos = model.Bind(nuclides);
            Selection selection = eos.Select([.. Functions.Select(function => $"{Id}.{function}")]);
            double[] expected = [.. Functions.SelectMany(Column)];
            double[] actual = new double[expected.Length];

            eos.Evaluate(selection, Column("rho"), Column("T"), fractions, actual);

            foreach ((double reference, double ours) in expected.Zip(actual))
            {
                Assert.Equal(reference, ours, tolerance: Math.Max(1e-8 * Math.Abs(reference), 1e-12));
                worst = Math.Max(worst, Math.Abs(ours / reference - 1));
            }
        }

        output.WriteLine($"worst relative error: {worst:G2}");
    }

    [Fact]
    public void BothExchangeTermsAreAnErrorThatSaysHowToSwitchOneOff()
    {
        string message = Assert.Throws<EosInputException>(() => Model.Load(ModelFile).With("exchange-iit=on")).Message;

        Assert.Contains($"{Id} and exchange-iit", message, StringComparison.Ordinal);
        Assert.Contains($"--set {Id}=off", message, StringComparison.Ordinal);
    }

    private static (string[] Nuclides, double[] Fractions) ParseComposition(string text)
    {
        List<string> nuclides = [];
        List<double> fractions = [];
        foreach (string part in text.Split(','))
        {
            string[] sides = part.Split('=');
            nuclides.Add(sides[0]);
            fractions.Add(sides.Length == 1 ? 1 : Number(sides[1]));
        }

        return ([.. nuclides], [.. fractions]);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<Dictionary<string, string>> ReadReference()
    {
        string path = Path.Combine(Path.GetDirectoryName(ModelFile)!, "../../tests/reference/terms.csv");
        using var csv = new TextFieldParser(path) { Delimiters = [","] };
        string[] header = csv.ReadFields()!;
        while (csv.ReadFields() is { } fields)
        {
            yield return header.Zip(fields).ToDictionary();
        }
    }
}
