using System.Globalization;
using Eos.Evaluation;

namespace Eos.Tests.Reference;

public class ReferenceTests
{
    public static TheoryData<int> Widths => [1, 2, 4, 8];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Every_term_matches_the_many_digit_values(int width) =>
        AssertAll(ReferenceTables.Terms((VectorWidth)width, id => id != "exchange-gdsmfb"), count: 1617 * 7, value =>
            value.Relative <= 1e-9 || value.Error <= 1e-13
        );

    [Theory]
    [MemberData(nameof(Widths))]
    public void Moved_coefficients_max_ratio_and_relativistic_exchange_match_the_many_digit_values(int width) =>
        AssertAll(ReferenceTables.Terms((VectorWidth)width, _ => true, "coefficients.csv"), count: 116 * 7, value =>
            value.Relative <= 1e-9 || value.Error <= 1e-13
        );

    [Theory]
    [MemberData(nameof(Widths))]
    public void Terms_written_as_formulas_match_the_many_digit_values(int width)
    {
        // As printed, a formula loses digits at trace fractions and where f is huge.
        static bool KeepsItsDigits(OrderedDictionary<string, string> row) =>
            !row["composition"].Contains("=1e-", StringComparison.Ordinal)
            && Math.Abs(double.Parse(row["f"], CultureInfo.InvariantCulture)) <= 1e5;
        IEnumerable<Comparison> Rows(string yaml, string options = "") =>
            ReferenceTables.Rewritten(Model.Parse(yaml), options, KeepsItsDigits, (VectorWidth)width);

        Comparison[] values =
        [
            .. Rows(TermsAsFormulas.OcpLiquid),
            .. Rows(TermsAsFormulas.Wigner),
            .. Rows(TermsAsFormulas.LiquidMixing),
            .. Rows(TermsAsFormulas.OldQ, "q=pc2000"),
            .. Rows(TermsAsFormulas.Ogata, "fit=ogata1993"),
        ];

        // Each function carries the rounding of f, which is 1e-16 of at most 1e5.
        AssertAll(values, count: 173 * 7, value => value.Relative <= 1e-7 || value.Error <= 1e-11);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Every_model_matches_the_many_digit_values(int width) =>
        AssertAll(ReferenceTables.Models((VectorWidth)width), count: 425 * 13, value => value.Relative <= 1e-10);

    [Theory]
    [MemberData(nameof(Widths))]
    public void Stellar2026_matches_the_many_digit_values(int width) =>
        AssertAll(ReferenceTables.Models((VectorWidth)width, "stellar2026.csv"), count: 60 * 12, value =>
            value.Relative <= 1e-9
        );

    [Theory]
    [MemberData(nameof(Widths))]
    public void Derivatives_by_density_and_temperature_match_the_many_digit_values(int width)
    {
        Comparison[] values = [.. ReferenceTables.Models((VectorWidth)width, "slopes.csv")];
        Dictionary<(string, string), double> expected = values.ToDictionary(v => (v.Row, v.Column), v => v.Expected);
        double Quantity(Comparison value) => expected[(value.Row, value.Column.Split('.')[^1])];

        AssertAll(values, count: 90 * 34, value =>
            value.Error <= 1e-6 * (Math.Abs(value.Expected) + Math.Abs(Quantity(value)))
        );
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Pc2010_matches_the_authors_code(int width)
    {
        Comparison[] values = [.. ReferenceTables.Eip((VectorWidth)width)];
        AssertAll(values, count: 240 * 7, value => value.Relative <= EipTolerance(value.Column));
        foreach (IGrouping<string, Comparison> column in values.GroupBy(value => value.Column))
        {
            double[] errors = [.. column.Select(value => value.Relative).Order()];
            double median = errors[errors.Length / 2];
            Assert.InRange(median, 0, 1e-4);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Skye2021_matches_Skye(int width) =>
        AssertAll(ReferenceTables.Skye((VectorWidth)width), count: 117 * 7, value =>
            value.Error <= 1e-5 * (1 + Math.Abs(value.Expected))
        );

    private static double EipTolerance(string column) =>
        column switch
        {
            "phase" => 0,
            "P" or "U" => 2e-3,
            "S" or "chi_rho" => 5e-3,
            _ => 2e-2,
        };

    private static void AssertAll(IEnumerable<Comparison> comparisons, int count, Func<Comparison, bool> agrees)
    {
        Comparison[] all = [.. comparisons];
        Comparison[] wrong = [.. all.Where(value => !agrees(value))];
        string examples = string.Join('\n', wrong.DistinctBy(value => value.Row).Take(20));
        Assert.True(wrong.Length == 0, $"{wrong.Length} values differ:\n{examples}");
        Assert.Equal(count, all.Length);
    }
}
