using Eos.Host.Cli;
using Eos.Host.Input;
using Eos.Host.Output;
using Eos.Host.Plots;
using Eos.Host.Points;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

/// <summary>The loop that table and compare share: points in, each model evaluated, blocks out, plots drawn.</summary>
internal sealed class Tabulation : IDisposable
{
    private readonly Settings _settings;
    private readonly Terminal _terminal;
    private readonly Model[] _models;
    private readonly Destinations _destinations;
    private readonly TablePlots? _plots;

    /// <summary>Each model also computes the helper columns, whether or not they are written.</summary>
    public Tabulation(Settings settings, Model[] models, Terminal terminal, params string[] helperColumns)
    {
        (_settings, _terminal, _models) = (settings, terminal, models);
        _destinations = new(settings, models, terminal);
        Source = PointSource.Open(settings, models[0], terminal);
        NuclideWarnings.OfInputColumns(Source.Species, settings);
        EquationOfState[] bound = [.. models.Select(model => model.Bind(Source.Species))];
        Columns = ColumnChoice.Read(settings, Source.Given, bound);
        PlotRequest[] requests = PlotRequest.Read(settings);
        _plots = requests.Length > 0 ? new(requests, settings, Source, bound) : null;
        string[] needed = [.. Columns.Select(quantity => quantity.Name), .. helperColumns, .. _plots?.Columns ?? []];
        Runs =
        [
            .. bound.Select(eos => new ModelRun(
                eos,
                needed.Intersect(eos.Quantities.Select(quantity => quantity.Name)),
                Source.Given,
                settings.Threads
            )),
        ];
        Block = Source.CreateBlock(
            ColumnChoice.BlockCapacity(
                needed.Length * models.Length
                    + (Source.Composition is null ? Source.Species.Length : 0)
                    + 4 * Source.KeptNames.Length
            )
        );
    }

    public PointSource Source { get; }

    public Quantity[] Columns { get; }

    public ModelRun[] Runs { get; }

    public PointBlock Block { get; }

    public string? Format => _destinations.Format;

    public string? PrintedFormat => _destinations.PrintedFormat;

    public bool UsesStandardOutput => _destinations.UsesStandardOutput;

    /// <summary>Writes the kept columns and then these, whose cells are asked for after each block is evaluated.</summary>
    public void Run(string command, Column[] columns, string? printed, Func<IEnumerable<Memory<double>>> cells)
    {
        var provenance = Provenance.Describe(command, _settings, _models, Source.Composition, Source as FileSource);
        _destinations.OpenTables(printed);
        _plots?.Open(_destinations);
        Column[] written = [.. Column.Kept(Source.KeptNames, columns), .. columns];
        _destinations.BeginTables(new(written, provenance, Source.Axes));
        using (var progress = new Progress(_terminal))
        {
            for (long done = 0; Source.Read(Block); progress.Report(done += Block.Count, Source.Share))
            {
                Array.ForEach(Runs, run => run.Evaluate(Block));
                _plots?.Add(Block, Runs);
                _destinations.Write(
                    [
                        .. Block.Kept.Select(texts => new Cells(default, texts)),
                        .. cells().Select(numbers => new Cells(numbers)),
                    ],
                    Block.Count
                );
            }
        }

        _plots?.Draw(provenance.Text);
        _destinations.Commit();
    }

    public void ReportFlags() => Array.ForEach(Runs, run => run.Flags.Report(_terminal, run.Name));

    public void Dispose()
    {
        _destinations.Dispose();
        Source.Dispose();
    }
}
