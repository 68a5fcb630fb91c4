using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary><c>eos table</c>.</summary>
internal static class TableCommand
{
    public static int Run(Settings settings, Terminal terminal) =>
        Write("table", settings, ModelList.One(settings, terminal), terminal);

    public static int Write(string command, Settings settings, Model model, Terminal terminal)
    {
        using var results = new Results(command, settings, [model], terminal);
        PointSource points = PointSettings.Open(settings, terminal);
        using var file = points as IDisposable;
        var table = new Tabulation(model, points, PointSettings.Table(settings, points));
        results.Stream(table, results.Destinations.PrintedFormat);
        results.ReportFlags(table.Flags);
        return 0;
    }
}
