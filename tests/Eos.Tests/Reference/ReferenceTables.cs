using System.Globalization;
using Eos.Evaluation;
using Microsoft.VisualBasic.FileIO;

namespace Eos.Tests.Reference;

/// <summary>One value of a reference table beside ours.</summary>
internal sealed record Comparison(string Row, string Column, double Expected, double Actual)
{
    public double Error => Math.Abs(Actual - Expected);

    public double Relative => Expected.Equals(Actual) ? 0 : Error / Math.Abs(Expected);
}

/// <summary>Evaluates every row of the tables in tests/reference. The accuracy report shares it with the tests.</summary>
internal static class ReferenceTables
{
    public static IEnumerable<Comparison> Terms(VectorWidth width, Func<string, bool> include) =>
        Read("terms.csv")
            .Where(row => include(row["term"]))
            .SelectMany(row =>
                Compare(row, after: "T", columns =>
                    new Sample(
                        Sample.Term(row["term"], row["options"].Split(' ', StringSplitOptions.RemoveEmptyEntries)),
                        row["composition"]
                    ).Values(
                        [.. columns.Select(column => $"{row["term"]}.{column}")],
                        Number(row["rho"]),
                        Number(row["T"]),
                        width
                    )
                )
            );

    public static IEnumerable<Comparison> Models(VectorWidth width)
    {
        Dictionary<string, Model> models = Model.Names.ToDictionary(name => name, name => Model.Load(name));
        return Read("models.csv")
            .SelectMany(row =>
                Compare(row, after: "T", columns => Evaluate(models[row["model"]], row, columns, width))
            );
    }

    public static IEnumerable<Comparison> Eip(VectorWidth width)
    {
        Model model = Model.Load("pc2010").With("mixing-entropy.rule=number");
        return Read("eip2021.csv")
            .SelectMany(row => Compare(row, after: "T", columns => Evaluate(model, row, columns, width)));
    }

    public static IEnumerable<Comparison> Skye(VectorWidth width)
    {
        Model coulomb = Model
                .Load("skye2021")
                .With("mixing-entropy.rule=number", "ideal-electrons=off", "radiation=off"),
            gas = Sample.Term("ideal-ions");
        return Read("skye.csv")
            .SelectMany(row =>
                Compare(row, after: "T", columns =>
                    [
                        .. columns.Select(column =>
                            column == "phase"
                                ? Evaluate(coulomb, row, [column], width)[0]
                                : Evaluate(
                                        coulomb,
                                        row,
                                        [.. coulomb.Terms.Select(term => $"{term.Id}.{column}")],
                                        width
                                    )
                                    .Sum() - Evaluate(gas, row, [$"ideal-ions.{column}"], width)[0]
                        ),
                    ]
                )
            );
    }

    private static double[] Evaluate(
        Model model,
        OrderedDictionary<string, string> row,
        string[] columns,
        VectorWidth width
    ) => new Sample(model, row["composition"]).Values(columns, Number(row["rho"]), Number(row["T"]), width);

    private static IEnumerable<Comparison> Compare(
        OrderedDictionary<string, string> row,
        string after,
        Func<string[], double[]> evaluate
    )
    {
        int inputs = row.IndexOf(after) + 1;
        string[] columns = [.. row.Keys.Skip(inputs)];
        string name = string.Join(' ', row.Values.Take(inputs));
        return columns.Zip(evaluate(columns), (column, actual) =>
            new Comparison(name, column, Number(row[column]), actual)
        );
    }

    private static double Number(string text) =>
        text switch
        {
            "liquid" => 0,
            "solid" => 1,
            _ => double.Parse(text, CultureInfo.InvariantCulture),
        };

    private static IEnumerable<OrderedDictionary<string, string>> Read(string file)
    {
        using var csv = new TextFieldParser(Repository.PathOf($"tests/reference/{file}")) { Delimiters = [","] };
        string[] header = csv.ReadFields()!;
        while (csv.ReadFields() is { } fields)
        {
            yield return new(header.Zip(fields, KeyValuePair.Create));
        }
    }
}
