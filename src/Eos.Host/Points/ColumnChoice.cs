using Eos.Common.Config;
using Eos.Evaluation;
using Eos.Host.Cli;

namespace Eos.Host.Points;

/// <summary>The quantities that a run's settings ask for.</summary>
internal static class ColumnChoice
{
    // A block holds about this many values, which keeps it in cache however many columns there are.
    private const int BlockValues = 1 << 19;

    /// <summary>Each is a quantity of at least one of the models.</summary>
    public static Quantity[] Read(Settings settings, Given given, params EquationOfState[] models)
    {
        IEnumerable<Quantity> chosen = settings["columns"] is { } columns
            ? columns.CommaList.SelectMany(name => Expand(name, models, settings))
            : Quantities
                .Default(models[0].Model.Terms)
                .Where(quantity => models.All(eos => eos.Quantities.Any(other => other.Name == quantity.Name)))
                .SelectMany(quantity =>
                    quantity.Formula == Formula.Flags && given != Given.RhoT
                        ? [Quantities.SolidFraction, quantity]
                        : new[] { quantity }
                );
        Quantity[] all =
        [
            .. chosen
                .Concat(settings.IsOn("by-term") ? models.SelectMany(eos => Quantities.ByTerm(eos.Model.Terms)) : [])
                .DistinctBy(quantity => quantity.Name),
        ];
        return all.Length > 0 ? all : throw settings["columns"]!.Error("name at least one column");
    }

    public static int BlockCapacity(int valuesPerPoint) =>
        Math.Clamp(BlockValues / valuesPerPoint / 64 * 64, 64, 1 << 15);

    /// <summary>A per-species quantity without a species stands for all of them.</summary>
    private static IEnumerable<Quantity> Expand(ConfigNode node, EquationOfState[] models, Settings settings)
    {
        string name = node.Text;
        Quantity? ofTerm = models
            .SelectMany(eos => eos.Quantities)
            .FirstOrDefault(quantity => quantity.Name == name && quantity.Formula == Formula.TermFunction);
        if (ofTerm is not null)
        {
            return [ofTerm];
        }

        if (Array.Find(Quantities.PerSpecies, quantity => quantity.Name == name) is { } family)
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
            string advice = settings["input"] is null ? "" : ". A column of the input file is carried over with --keep";
            throw node.Error(e.Message + advice);
        }
    }
}
