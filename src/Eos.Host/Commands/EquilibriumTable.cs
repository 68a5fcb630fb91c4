using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Plots;
using Eos.Host.Points;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

/// <summary>What melt and phase-diagram share: a few rows for each model, each found by a search and ending in its flags.</summary>
internal sealed class EquilibriumTable(string command, Settings settings, Model[] models, Terminal terminal)
    : IDisposable
{
    private readonly Destinations _destinations = new(settings, models, terminal);

    /// <summary>Searches at each input, writes the table and draws each plot. Flags get a column if the columns have one, or if a row has no numbers.</summary>
    public void Run(
        Column[] columns,
        double[] inputs,
        Composition? composition,
        Func<Model, Func<double, double[]?>> search,
        Func<PlotRequest, double[][][], Figure> figure
    )
    {
        (PlotRequest Request, PendingFile File)[] plots =
        [
            .. PlotRequest.Read(settings).Select(request => (request, _destinations.Open(request.File))),
        ];
        _destinations.OpenTables(_destinations.PrintedFormat);
        double[][][] rows = Search(columns.Count(column => column.Kind == ColumnKind.Number), inputs, search);
        double[][] all = [.. rows.SelectMany(ofModel => ofModel)];
        columns = all.Any(IsUnsolved) ? [.. columns.Append(Column.Of(Formula.Flags)).Distinct()] : columns;
        Cells[] cells = [.. columns.Select((_, c) => new Cells(all.Select(row => row[c]).ToArray()))];
        if (models.Length > 1)
        {
            (columns, cells) = (
                [new("model", Kind: ColumnKind.Text), .. columns],
                [new(default, [.. models.SelectMany(model => inputs.Select(_ => model.Name))]), .. cells]
            );
        }

        var provenance = Provenance.Describe(command, settings, models, composition, input: null);
        _destinations.BeginTables(new(columns, provenance, []));
        foreach ((PlotRequest request, PendingFile file) in plots)
        {
            FigureFile.Write(figure(request, rows), file, provenance.Text);
        }

        _destinations.Write(cells, all.Length);
        _destinations.Commit();
        foreach ((Model model, double[][] ofModel) in models.Zip(rows))
        {
            var counts = new FlagCounts();
            counts.Add([.. ofModel.Select(row => row[^1])]);
            counts.Report(terminal, model.Name);
            if (ofModel.Any(IsUnsolved))
            {
                terminal.Note(
                    $"{model.Name}: no-solution means that the fits give no crossing to the solid between Γ = {model.Phase.MinGamma} and {model.Phase.MaxGamma}"
                );
            }
        }
    }

    public void Dispose() => _destinations.Dispose();

    private static bool IsUnsolved(double[] row) => row[^1] == (int)Validity.NoSolution;

    private double[][][] Search(int numbers, double[] inputs, Func<Model, Func<double, double[]?>> search)
    {
        using var progress = new Progress(terminal);
        long done = 0;
        double[] Row(Func<double, double[]?> at, double input)
        {
            progress.Report(done, (double)done++ / (inputs.Length * models.Length));
            return at(input) ?? [input, .. Enumerable.Repeat(double.NaN, numbers - 1), (int)Validity.NoSolution];
        }

        if (
            models.FirstOrDefault(model =>
                !model.Terms.Any(term => term.Description.Phase == TermPhase.Solid)
                || !model.Terms.Any(term => term.Description.Phase == TermPhase.Liquid)
            ) is
            { } onePhase
        )
        {
            throw new EosInputException(
                $"the model {onePhase.Name} needs terms for both the liquid and the solid to have a melting point"
            );
        }

        return [.. models.Select(search).Select(at => inputs.Select(input => Row(at, input)).ToArray())];
    }
}
