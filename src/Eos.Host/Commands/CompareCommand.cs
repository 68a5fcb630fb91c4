using Eos.Comparisons;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Points;

namespace Eos.Host.Commands;

/// <summary><c>eos compare</c>.</summary>
internal static class CompareCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        if (models.Count < 2)
        {
            throw new EosInputException(
                "a comparison needs two or more models: repeat --model, or use --vary term.option=a,b"
            );
        }

        using var results = new Results("compare", settings, models, terminal);
        PointSource points = PointSettings.Open(settings, terminal);
        using var file = points as IDisposable;
        var comparison = new ModelComparison(models, points, PointSettings.Table(settings));

        // As text, a comparison is its report.
        ResultFormat? format = results.Destinations.Format;
        results.Stream(comparison, printedFormat: format == ResultFormat.Text ? null : format);
        if (!results.Destinations.UsesStandardOutput)
        {
            IEnumerable<object> reports = comparison.ScanReport is { } scan ? [scan] : comparison.Reports;
            foreach (object report in reports)
            {
                terminal.Out.WriteLine(report);
                terminal.Print();
            }
        }

        terminal.Out.Flush();
        results.ReportFlags(comparison.Flags);
        return 0;
    }
}
