using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>A column's axis, and its values by model and row.</summary>
internal sealed record ColumnOfModels(AxisStyle Axis, double[][] Values);

/// <summary>The columns of a melting curve or of first solids, along densities or through a star's zones.</summary>
internal sealed class FreezingRows(ResultTable table)
{
    /// <summary>What stands for the solid's main species among the quantities of a plot.</summary>
    public const string Solid = "solid";

    // A species is a main one if it has this fraction of some solid. More curves than these would crowd the panel.
    private const double LeastMainFraction = 1e-3;
    private const int MostMainSpecies = 5;

    public ResultTable[] OfEachModel { get; } = [.. table.Subject.Models.Select((_, model) => table.OfModel(model))];

    public IReadOnlyList<string> KeptNames => table.Subject.Points?.KeptNames ?? [];

    /// <summary>The species whose fractions in the solid are in the table.</summary>
    public IEnumerable<string> SolidSpecies =>
        table.Subject.Species.Select(species => species.Name).Where(name => table.Has($"{Solid}.{name}"));

    /// <summary>What those fractions are, by mass or by number.</summary>
    public string MeaningOfSolid => ColumnOfSolid(SolidSpecies.First()).Meaning;

    public bool HasColumn(string name) =>
        KeptHeader(name) is not null || Wording.InAnyCase(name, table.NamesOfNumbers()) is not null;

    /// <summary>The kept column of this name, unless a result has that name too.</summary>
    public string? KeptHeader(string name) => table.Has(name) ? null : KeptColumn.Among(KeptNames, name);

    public ColumnOfModels Find(ConfigNode name)
    {
        if (KeptHeader(name.Text) is { } header)
        {
            var kept = new KeptColumn(header);
            kept.Add(OfEachModel[0]);
            return new(kept.Axis, [.. OfEachModel.Select(_ => kept.Values.ToArray())]);
        }

        IEnumerable<string> asWritten = table.Columns.Select(column => column.Name);
        return Of(table.Find(name, otherNames: asWritten.Where(each => KeptHeader(each) is not null)));
    }

    public ColumnOfModels OfSolid(string species) => Of(ColumnOfSolid(species));

    /// <summary>The most abundant in any solid, in the order of the table.</summary>
    public string[] MainSpecies()
    {
        double Largest(string species) => table[$"{Solid}.{species}"].Where(double.IsFinite).DefaultIfEmpty().Max();
        IEnumerable<string> present = SolidSpecies.Where(species => Largest(species) >= LeastMainFraction);
        return [.. SolidSpecies.Intersect(present.OrderByDescending(Largest).Take(MostMainSpecies))];
    }

    public Validity FlagsAt(int model, int row) => table.Has("flags") ? OfEachModel[model].FlagsAt(row) : Validity.None;

    private Column ColumnOfSolid(string species) => table.Columns.First(column => column.Name == $"{Solid}.{species}");

    private ColumnOfModels Of(Column column) =>
        new(AxisStyle.Of(column), [.. OfEachModel.Select(rows => rows[column.Name].ToArray())]);
}
