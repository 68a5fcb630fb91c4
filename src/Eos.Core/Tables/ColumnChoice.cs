using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Inversion;
using Eos.Points;

namespace Eos.Tables;

/// <summary>Turns the names that a user gives into quantities.</summary>
internal static class ColumnChoice
{
    /// <summary>The quantities that the options ask for. Each belongs to at least one of the models.</summary>
    public static Quantity[] Read(TableOptions options, PointSource points, IReadOnlyList<EquationOfState> models)
    {
        Require.NoNulls(options.Columns ?? [], nameof(options.Columns));
        List<Quantity> chosen = options.Columns is { } names
            ? [.. names.SelectMany(name => Expand(ConfigNode.Of(name), points, models))]
            : Defaults(points.Given, models);
        if (options.ByTerm)
        {
            chosen.AddRange(models.SelectMany(eos => Quantities.ByTerm(eos.Model.Terms)));
        }

        if (chosen.Count == 0)
        {
            throw new EosInputException("name at least one column");
        }

        return [.. chosen.DistinctBy(quantity => quantity.Name)];
    }

    /// <summary>A term's function needs only one model that has the term. In the others it is 0.</summary>
    public static Quantity? TermFunction(string name, IReadOnlyList<EquationOfState> models) =>
        models
            .SelectMany(eos => eos.Quantities)
            .FirstOrDefault(quantity => quantity.Name == name && quantity.Formula == Formula.TermFunction);

    private static List<Quantity> Defaults(Given given, IReadOnlyList<EquationOfState> models)
    {
        bool IsInEveryModel(Quantity quantity) =>
            models.All(eos => eos.Quantities.Any(own => own.Name == quantity.Name));
        List<Quantity> common = [.. Quantities.Default(models[0].Model.Terms).Where(IsInEveryModel)];
        if (given.Columns().Contains("H"))
        {
            common.Insert(common.FindIndex(quantity => quantity.Formula == Formula.P), Quantities.Of(Formula.H));
        }

        if (given != Given.RhoT)
        {
            common.Insert(common.FindIndex(quantity => quantity.Formula == Formula.Flags), Quantities.SolidFraction);
        }

        return common;
    }

    private static IEnumerable<Quantity> Expand(
        ConfigNode written,
        PointSource points,
        IReadOnlyList<EquationOfState> models
    )
    {
        string name = written.Text;
        if (TermFunction(name, models) is { } ofTerm)
        {
            return [ofTerm];
        }

        if (Quantities.PerSpecies.FirstOrDefault(quantity => quantity.Name == name) is { } family)
        {
            return models[0].Quantities.Where(quantity => quantity.Formula == family.Formula);
        }

        try
        {
            Quantity[] ofEachModel = [.. models.Select(eos => eos.Find(name))];
            return [ofEachModel[0]];
        }
        catch (EosInputException e)
        {
            string advice = points is Grid ? "" : $". A column of the input file is carried {Remedy.Keep}";
            throw written.Error(e.Message + advice);
        }
    }
}
