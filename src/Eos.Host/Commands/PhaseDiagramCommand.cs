using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Equilibrium;
using Eos.Host.Cli;
using Eos.Host.Plots;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary><c>eos phase-diagram</c>.</summary>
internal static class PhaseDiagramCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        Species[] species = ReadSpecies(settings);
        double density = ReadDensity(settings);
        Axis? x = ReadFractions(settings, "x");
        Axis? y = ReadFractions(settings, "y");
        string[]? chosen = ReadColumns(settings, species);

        // Two species get their further columns where the table or a plot names one.
        IEnumerable<string> drawn = PlotRequest.ColumnsOfAxes(settings).Select(name => name.Text);
        IEnumerable<string> usual = PhaseDiagram.ColumnsOf(species).Select(column => column.Name);
        var options = new EquilibriumOptions
        {
            Threads = settings.Threads,
            WithDensityContrast = drawn.Concat(chosen ?? []).Except(usual).Any(),
        };

        // The flags of two species are written only if some row has no solution.
        chosen ??= [.. usual.Where(name => species.Length > 2 || name != "flags")];
        using var results = new Results("phase-diagram", settings, models, terminal);
        results.Write(
            progress => PhaseDiagram.Of(models, species, density, x, y, options, progress),
            diagram => AsWritten(diagram, chosen, terminal)
        );
        return 0;
    }

    /// <summary>
    /// The chosen columns, with those that tell the models apart and that explain a row without numbers.
    /// </summary>
    private static ResultTable AsWritten(ResultTable diagram, string[] chosen, Terminal terminal)
    {
        bool hasUnsolved = diagram.Flags.Any(counts => counts.CountOf(Validity.NoSolution) > 0);
        IEnumerable<Column> ofModels = diagram.Columns.Where(column => column.Kind == ColumnKind.Text);
        IEnumerable<string> names = hasUnsolved ? chosen.Union(["flags"]) : chosen;
        if (!names.Contains("flags") && diagram.Flags.Any(counts => counts.Flagged > 0))
        {
            terminal.Note($"To see which rows are flagged, give --columns {string.Join(',', chosen)},flags");
        }

        return diagram.Select([.. ofModels, .. names.Select(name => diagram.Columns.First(each => each.Name == name))]);
    }

    private static Species[] ReadSpecies(Settings settings)
    {
        ConfigNode names = settings.Required("species", "c12,o16");
        Species[] species = [.. names.CommaList.Select(ReadNuclide)];
        names.Blame(() => PhaseDiagram.ColumnsOf(species));
        NuclideWarnings.OfTyped(species, settings);
        return species;
    }

    private static Species ReadNuclide(ConfigNode name)
    {
        string text = name.Text;
        return name.Blame(() => Nuclides.Parse(text));
    }

    private static double ReadDensity(Settings settings)
    {
        ConfigNode written = settings.Required("rho", "3e6");
        var densities = Axis.Parse("rho", written.ToInput());
        if (densities.Count != 1)
        {
            throw written.Error("a phase diagram is at one density");
        }

        return densities[0];
    }

    private static Axis? ReadFractions(Settings settings, string key) =>
        settings[key] is { } values ? Axis.Parse(key, values.ToInput()) : null;

    /// <summary>Null unless columns are chosen. A name without its species stands for those of all.</summary>
    private static string[]? ReadColumns(Settings settings, Species[] species)
    {
        if (settings["columns"] is not { } written)
        {
            return null;
        }

        IReadOnlyList<Column> columns = PhaseDiagram.ColumnsOf(species, new() { WithDensityContrast = true });
        string[] known = [.. columns.Select(column => column.Name)];
        List<string> chosen = [];
        foreach (ConfigNode name in written.CommaList)
        {
            string[] meant = Array.FindAll(known, each => each == name.Text || each.Split('.')[0] == name.Text);
            chosen.AddRange(meant.Length > 0 ? meant : throw name.Error(Wording.Unknown("column", name.Text, known)));
        }

        return chosen.Count > 0 ? [.. chosen.Distinct()] : throw written.Error("name at least one column");
    }
}
