using Eos.Common.Config;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Plots;
using Eos.Tables;

namespace Eos.Host.Output;

/// <summary>The outputs that a run's settings ask for.</summary>
internal sealed class Destinations(Settings settings, IEnumerable<Model> models, Terminal terminal) : IDisposable
{
    private readonly OutputSet _outputs = new(Inputs(settings, models), terminal.Output)
    {
        Folder = settings.OutputFolder,
    };

    /// <summary>The format asked for, if any.</summary>
    public ResultFormat? Format { get; } = TableFormat.AskedFor(settings);

    /// <summary>How to print a table that no file takes. One that is plotted is printed only on request.</summary>
    public ResultFormat? PrintedFormat => settings.Each("plots").Count > 0 ? Format : StandardOutputFormat;

    public bool UsesStandardOutput => _outputs.UsesStandardOutput;

    private ResultFormat StandardOutputFormat =>
        Format ?? (terminal.PrintsToScreen() ? ResultFormat.Screen : ResultFormat.Csv);

    /// <summary>Opens the output files; without any, standard output in the format given, if one is.</summary>
    public void OpenTables(ResultFormat? printed)
    {
        IReadOnlyList<ConfigNode> outputs = settings.Each("output");
        foreach (ConfigNode output in outputs)
        {
            bool isPrinted = output.Text == OutputSet.StandardStream;
            _outputs.OpenTable(output.ToInput(), isPrinted ? StandardOutputFormat : TableFormat.OfFile(output, Format));
        }

        if (outputs.Count == 0 && printed is { } format)
        {
            _outputs.OpenTable(new(OutputSet.StandardStream) { Origin = "--format" }, format);
        }
    }

    public OutputFile Open(ConfigNode name) => _outputs.Open(name.ToInput());

    public void BeginTables(IReadOnlyList<Column> columns, Provenance provenance) =>
        _outputs.Begin(provenance, columns, settings.Threads);

    public void Write(ResultTable block)
    {
        _outputs.Write(block);
        if (_outputs.IsAbandoned)
        {
            // Nothing is left to work for. This fails unless standard output was the only output.
            Commit();
            throw new ReaderLeftException();
        }
    }

    public void Commit() => _outputs.Commit(ReportWritten);

    public void Dispose() => _outputs.Dispose();

    private static List<string> Inputs(Settings settings, IEnumerable<Model> models)
    {
        List<string> paths = [.. models.SelectMany(model => model.Files), .. PlotRequest.Inputs(settings)];
        if (settings.StudyPath is { } study)
        {
            paths.Add(study);
        }

        if (settings["input"] is { } input)
        {
            paths.Add(input.Text == OutputSet.StandardStream ? input.Text : input.Path);
        }

        return paths;
    }

    private void ReportWritten(OutputFile file)
    {
        if (file.Name != OutputSet.StandardStream)
        {
            terminal.Note($"wrote {file.Name}");
        }

        if (file.BreaksHardLinks)
        {
            terminal.Warn($"'{file.Name}' had other hard links, which keep the earlier contents");
        }
    }
}
