using System.Globalization;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>What melting curves and phase diagrams share: for each model a few rows, each found by a search.</summary>
internal sealed class EquilibriumRows
{
    private readonly TableSubject _subject;
    private readonly Column[] _columns;
    private readonly long _total;
    private readonly IProgress<WorkDone>? _progress;
    private readonly CancellationToken _cancellation;
    private readonly List<(Model Model, double[] Numbers, Validity Flags)> _rows = [];

    /// <summary>The columns are those of the numbers. The first is the one that is given.</summary>
    public EquilibriumRows(
        TableSubject subject,
        Column[] columns,
        int rowsPerModel,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        foreach (Model model in subject.Models)
        {
            bool Has(TermPhase phase) => model.Terms.Any(term => term.Description.Phase == phase);
            if (!Has(TermPhase.Liquid) || !Has(TermPhase.Solid))
            {
                throw new EosInputException(
                    $"the model {model.Name} needs terms for both the liquid and the solid to have a melting point"
                );
            }
        }

        cancellation.ThrowIfCancellationRequested();
        _subject = subject;
        _columns = columns;
        _total = (long)rowsPerModel * subject.Models.Count;
        _progress = progress;
        _cancellation = cancellation;
    }

    public void Add(Model model, double[] numbers, Validity flags)
    {
        _rows.Add((model, numbers, flags));
        _progress?.Report(new(_rows.Count, (double)_rows.Count / _total));
        _cancellation.ThrowIfCancellationRequested();
    }

    public void AddUnsolved(Model model, double given) =>
        Add(model, [given, .. Enumerable.Repeat(double.NaN, _columns.Length - 1)], Validity.NoSolution);

    public ResultTable ToTable(IEnumerable<Note> notes)
    {
        List<Cells> cells = [];
        if (_subject.Models.Count > 1)
        {
            cells.Add(Cells.OfText(ModelPart.NameColumn, _rows.Select(row => row.Model.Name).ToArray()));
        }

        foreach ((int c, Column column) in _columns.Index())
        {
            cells.Add(new(column, _rows.Select(row => row.Numbers[c]).ToArray()));
        }

        cells.Add(new(Column.Named("flags"), _rows.Select(row => (double)row.Flags).ToArray()));
        FlagCounts[] counts = [.. _subject.Models.Select(CountFlags)];
        IEnumerable<Note> unsolved =
            from count in counts
            where count.CountOf(Validity.NoSolution) > 0
            select ExplainUnsolved(count.Model);
        return new(_subject, cells) { Flags = counts, NotesByModel = [.. _subject.Doubts(), .. unsolved, .. notes] };
    }

    private static Note ExplainUnsolved(Model model)
    {
        string window = string.Create(
            CultureInfo.InvariantCulture,
            $"{model.Phase.MinGamma} and {model.Phase.MaxGamma}"
        );
        string text = $"no-solution means that the fits give no crossing to the solid between Γ = {window}";
        return Note.About(model, text);
    }

    private FlagCounts CountFlags(Model model)
    {
        var counts = new FlagCounts(model);
        counts.Add([.. _rows.Where(row => row.Model == model).Select(row => (double)row.Flags)]);
        return counts;
    }
}
