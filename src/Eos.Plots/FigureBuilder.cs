using Eos.Files;
using Eos.Plots.Planning;
using Eos.Sensitivities;
using Eos.Tables;

namespace Eos.Plots;

/// <summary>
/// Makes a figure of a run that is still to come. It has the run compute the columns that the figure needs, and keeps
/// only those of each block.
/// </summary>
public sealed class FigureBuilder
{
    private readonly TableRun _run;
    private readonly FigureOptions _options;
    private readonly IChartPlan _plan;

    // Null for sensitivities, whose run sums up its own rows.
    private readonly PlotData? _data;

    /// <summary>Plans the figure. Call it before the run starts; a mistake in the options shows now.</summary>
    /// <exception cref="EosInputException">A column is unknown, or the options do not suit the run.</exception>
    public FigureBuilder(TableRun run, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(run);
        _run = run;
        _options = options ?? new();
        _options.Check(run.Subject);
        if (run is SensitivityAnalysis analysis)
        {
            _plan = new SensitivityPlan(run.Subject, analysis.Quantities, () => analysis.Report, _options);
            return;
        }

        _data = new(new RunSupply(run));
        _plan = StatePlans.Choose(_data, _options);
    }

    /// <summary>Copies what the figure needs from the run's next block, or from its whole table.</summary>
    /// <exception cref="EosInputException">
    /// The rows are another run's, the points pass a million, or a kept column is not numbers.
    /// </exception>
    public void Add(ResultTable block)
    {
        ArgumentNullException.ThrowIfNull(block);
        if (block.Subject != _run.Subject)
        {
            throw new EosInputException("these rows are not from the run that the figure was planned for");
        }

        _data?.Add(block);
    }

    /// <summary>The figure of the rows that were added.</summary>
    /// <exception cref="EosInputException">
    /// There are none, they are not the run's whole grid, or they have no finite value.
    /// </exception>
    public Figure ToFigure() => new(_plan.ToChart(), _options, Provenance.Of(_run.Subject, _run.Columns));
}
