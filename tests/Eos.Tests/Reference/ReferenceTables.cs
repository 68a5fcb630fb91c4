using System.Globalization;
using Eos.Evaluation;
using Microsoft.VisualBasic.FileIO;
using Row = System.Collections.Generic.OrderedDictionary<string, string>;

namespace Eos.Tests.Reference;

/// <summary>One value of a reference table beside ours.</summary>
internal sealed record Comparison(string Row, string Column, double Expected, double Actual)
{
    public double Error => Math.Abs(Actual - Expected);

    public double Relative => Expected.Equals(Actual) ? 0 : Error / Math.Abs(Expected);
}

/// <summary>
/// Evaluates every row of the tables in tests/reference. The accuracy report shares it with the tests.
/// </summary>
internal static class ReferenceTables
{
    public static IEnumerable<Comparison> Terms(
        VectorWidth width,
        Func<string, bool> include,
        string file = "terms.csv"
    )
    {
        List<Comparison> comparisons = [];
        foreach (Row row in Read(file).Where(row => include(row["term"])))
        {
            string id = row["term"];
            Model term = Sample.Term(id, row["options"].Split(' ', StringSplitOptions.RemoveEmptyEntries));
            string[] columns = [.. ResultColumns(row).Select(column => $"{id}.{column}")];
            comparisons.AddRange(Compare(row, Evaluate(term, row, columns, width)));
        }

        return comparisons;
    }

    /// <summary>The rows of one term and its options, against a model of that term in another form.</summary>
    public static IEnumerable<Comparison> Rewritten(
        Model model,
        string options,
        Func<Row, bool> include,
        VectorWidth width
    )
    {
        Model alone = model.Only(model.Terms.Single());
        string id = alone.Terms[0].Id;
        return from row in Read("terms.csv")
            where row["term"] == id && row["options"] == options && include(row)
            let columns = ResultColumns(row).Select(column => $"{id}.{column}").ToArray()
            from comparison in Compare(row, Evaluate(alone, row, columns, width))
            select comparison;
    }

    public static IEnumerable<Comparison> Models(VectorWidth width, string file = "models.csv")
    {
        Dictionary<string, Model> models = Model.Names.ToDictionary(name => name, name => Model.Load(name));
        return Read(file)
            .SelectMany(row => Compare(row, Evaluate(models[row["model"]], row, ResultColumns(row), width)));
    }

    public static IEnumerable<Comparison> Eip(VectorWidth width)
    {
        Model model = Model.Load("pc2010").With("mixing-entropy.rule=number");
        return Read("eip2021.csv").SelectMany(row => Compare(row, Evaluate(model, row, ResultColumns(row), width)));
    }

    public static IEnumerable<Comparison> Skye(VectorWidth width)
    {
        Model ions = Model.Load("skye2021").With("mixing-entropy.rule=number", "ideal-electrons=off", "radiation=off");
        Model gas = Sample.Term("ideal-ions");
        List<Comparison> comparisons = [];
        foreach (Row row in Read("skye.csv"))
        {
            double[] ours = [.. ResultColumns(row).Select(column => CoulombPart(row, column))];
            comparisons.AddRange(Compare(row, ours));
        }

        return comparisons;

        // The table holds what the ions have beyond an ideal gas.
        double CoulombPart(Row row, string column)
        {
            if (column == "phase")
            {
                return Evaluate(ions, row, [column], width)[0];
            }

            string[] ofEachTerm = [.. ions.Terms.Select(term => $"{term.Id}.{column}")];
            double total = Evaluate(ions, row, ofEachTerm, width).Sum();
            double ideal = Evaluate(gas, row, [$"ideal-ions.{column}"], width)[0];
            return total - ideal;
        }
    }

    private static double[] Evaluate(Model model, Row row, string[] columns, VectorWidth width) =>
        new Sample(model, row["composition"]).Values(columns, Number(row["rho"]), Number(row["T"]), width);

    // In every table the inputs come first, and end with T.
    private static int InputCount(Row row) => row.IndexOf("T") + 1;

    private static string[] ResultColumns(Row row) => [.. row.Keys.Skip(InputCount(row))];

    private static IEnumerable<Comparison> Compare(Row row, double[] ours)
    {
        string name = string.Join(' ', row.Values.Take(InputCount(row)));
        foreach ((string column, double actual) in ResultColumns(row).Zip(ours))
        {
            yield return new Comparison(name, column, Number(row[column]), actual);
        }
    }

    public static double Number(string text) =>
        text switch
        {
            "liquid" => (double)Phase.Liquid,
            "solid" => (double)Phase.Solid,
            _ => double.Parse(text, CultureInfo.InvariantCulture),
        };

    public static IEnumerable<Row> Read(string file)
    {
        using var csv = new TextFieldParser(Repository.PathOf($"tests/reference/{file}"))
        {
            Delimiters = [","],
            CommentTokens = ["#"],
        };
        string[] header = csv.ReadFields()!;
        while (csv.ReadFields() is { } fields)
        {
            yield return new(header.Zip(fields, KeyValuePair.Create));
        }
    }
}
