using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Plots;
using Eos.Host.Setup;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary>Takes what a command computes to the tables and plots that its settings ask for.</summary>
internal sealed class Results(string command, Settings settings, IReadOnlyList<Model> models, Terminal terminal)
    : IDisposable
{
    public Destinations Destinations { get; } = new(settings, models, terminal);

    /// <summary>Writes a table block by block. Without output files it is printed, if a format is given.</summary>
    public void Stream(TableRun run, ResultFormat? printedFormat)
    {
        // Taken first, so that what a plot adds to the run renames no column of the file.
        IReadOnlyList<Column> columns = run.Columns;
        var plots = new TablePlots(settings, run);
        Provenance provenance = RecordedSettings.Describe(command, settings, run.Subject);
        Destinations.OpenTables(printedFormat);
        plots.Open(Destinations);
        Destinations.BeginTables(columns, provenance);
        using (var progress = new Progress(terminal))
        {
            foreach (ResultTable block in run.Blocks(progress))
            {
                plots.Add(block);
                Destinations.Write(block);
            }
        }

        plots.Draw(provenance.Text);
        Destinations.Commit();
        foreach (string warning in run.Warnings)
        {
            terminal.Warn(warning);
        }
    }

    /// <summary>Writes a table that is computed whole. The files are opened first, so no search is in vain.</summary>
    /// <param name="compute">Makes the table, which the plots get with all its columns.</param>
    /// <param name="asWritten">Chooses the columns that are written. Default: all.</param>
    public void Write(Func<Progress, ResultTable> compute, Func<ResultTable, ResultTable>? asWritten = null)
    {
        var plots = new EquilibriumPlots(settings, Destinations);
        Destinations.OpenTables(Destinations.PrintedFormat);
        ResultTable table;
        using (var progress = new Progress(terminal))
        {
            table = compute(progress);
        }

        Provenance provenance = RecordedSettings.Describe(command, settings, table.Subject);
        ResultTable written = asWritten?.Invoke(table) ?? table;
        Destinations.BeginTables(written.Columns, provenance);
        plots.Draw(table, provenance.Text);
        Destinations.Write(written);
        Destinations.Commit();
        ReportFlags(table.Flags);

        // The warnings were shown before the work.
        foreach (string note in table.Notes.Except(table.Subject.Warnings))
        {
            terminal.Note(note);
        }
    }

    public void ReportFlags(IEnumerable<FlagCounts> ofEachModel)
    {
        foreach (FlagCounts counts in ofEachModel.Where(counts => counts.Flagged > 0))
        {
            terminal.Note(counts.ToString());
        }
    }

    public void Dispose() => Destinations.Dispose();
}
