using Eos.Comparisons;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Points;
using Eos.Sensitivities;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary><c>eos compare</c>.</summary>
internal static class CompareCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        bool isOfSensitivity = settings.IsOn("sensitivity");
        if (isOfSensitivity && models.Count > 1)
        {
            throw settings["sensitivity"]!.Error("it moves the coefficients of one model; name one, and vary nothing");
        }

        if (!isOfSensitivity && models.Count < 2)
        {
            throw new EosInputException(
                "a comparison needs two or more models: repeat --model, or use --vary term.option=a,b or --sensitivity"
            );
        }

        using var results = new Results("compare", settings, models, terminal);
        PointSource points = PointSettings.Open(settings, terminal);
        using var file = points as IDisposable;
        TableOptions options = PointSettings.Table(settings, points);
        TableRun run = isOfSensitivity
            ? new SensitivityAnalysis(models[0], points, options)
            : new ModelComparison(models, points, options);

        // As text, a comparison is its report.
        ResultFormat? format = results.Destinations.Format;
        results.Stream(run, printedFormat: format == ResultFormat.Text ? null : format);
        if (results.Destinations.UsesStandardOutput)
        {
            foreach (string remark in run.Notes.Except(run.Subject.Warnings).Except(run.Warnings))
            {
                terminal.Note(remark);
            }
        }
        else
        {
            foreach (object report in ReportsOf(run))
            {
                terminal.Out.WriteLine(report);
                terminal.Print();
            }
        }

        terminal.Out.Flush();
        results.ReportFlags(run.Flags);
        return 0;
    }

    private static IReadOnlyList<object> ReportsOf(TableRun run) =>
        run switch
        {
            SensitivityAnalysis analysis => [analysis.Report],
            ModelComparison { ScanReport: { } scan } => [scan],
            _ => ((ModelComparison)run).Reports,
        };
}
