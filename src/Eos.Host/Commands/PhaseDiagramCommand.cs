using Eos.Common.Config;
using Eos.Equilibrium;
using Eos.Host.Cli;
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
        Species[] pair = ReadPair(settings);
        double density = ReadDensity(settings);
        Axis? fractions = settings["x"] is { } x ? Axis.Parse("x", x.ToInput()) : null;
        using var results = new Results("phase-diagram", settings, models, terminal);
        results.Write(progress => PhaseDiagram.Of(models, pair, density, fractions, progress), AsWritten);
        return 0;
    }

    /// <summary>The file has a column of flags only if some row has no solution.</summary>
    private static ResultTable AsWritten(ResultTable diagram)
    {
        bool hasUnsolved = diagram.Flags.Any(counts => counts.CountOf(Validity.NoSolution) > 0);
        return diagram.Select(diagram.Columns.Where(column => hasUnsolved || column.Kind != ColumnKind.Flags));
    }

    private static Species[] ReadPair(Settings settings)
    {
        ConfigNode names = settings.Required("species", "c12,o16");
        Species[] pair = [.. names.CommaList.Select(ReadNuclide)];
        if (pair.Length != 2 || pair[0].IsSameIonAs(pair[1]))
        {
            throw names.Error("expected two different nuclides, as in c12,o16");
        }

        NuclideWarnings.OfTyped(pair, settings);
        return pair;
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
}
