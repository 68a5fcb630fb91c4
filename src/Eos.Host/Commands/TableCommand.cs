using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

internal static class TableCommand
{
    public static int Run(Settings settings, Terminal terminal) =>
        Write("table", settings, ModelList.One(settings, terminal), terminal);

    public static int Write(string command, Settings settings, Model model, Terminal terminal)
    {
        using var table = new Tabulation(settings, [model], terminal);
        Column[] columns = [.. table.Columns.Select(Column.Of)];
        IEnumerable<Memory<double>> Cells() => table.Columns.Select(quantity => table.Runs[0][quantity.Name]);
        table.Run(command, columns, table.PrintedFormat, Cells);
        table.ReportFlags();
        return 0;
    }
}
