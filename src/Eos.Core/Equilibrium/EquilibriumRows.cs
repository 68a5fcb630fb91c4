using Eos.Common;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>
/// What all tables of equilibria share: for each model the same rows, each found by a search of its own.
/// </summary>
internal sealed class EquilibriumRows
{
    private readonly TableSubject _subject;
    private readonly int _count;
    private readonly int _threads;
    private readonly IProgress<WorkDone>? _progress;
    private readonly CancellationToken _cancellation;
    private readonly List<(Model Model, EquilibriumRow[] Rows)> _parts = [];
    private readonly Lock _reporting = new();
    private long _done;

    public EquilibriumRows(
        TableSubject subject,
        int rowsPerModel,
        EquilibriumOptions? options,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        _subject = subject;
        _count = rowsPerModel;
        _threads = options?.Threads ?? 1;
        _progress = progress;
        _cancellation = cancellation;
        if (_threads < 1)
        {
            throw new EosInputException($"threads is {_threads}; it must be at least 1");
        }

        foreach (Model model in subject.Models)
        {
            RequireBothPhases(model);
        }
    }

    /// <summary>The columns of text that come before the numbers, with a cell for each of one model's rows.</summary>
    public IReadOnlyList<Cells> Kept { get; init; } = [];

    public static void RequireBothPhases(Model model)
    {
        bool Has(TermPhase phase) => model.Terms.Any(term => term.Description.Phase == phase);
        if (!Has(TermPhase.Liquid) || !Has(TermPhase.Solid))
        {
            throw new EosInputException(
                $"the model {model.Name} needs terms for both the liquid and the solid to have a melting point"
            );
        }
    }

    public EquationOfState Bind(Model model) => _subject.Blame(model, () => model.Bind(_subject.Species));

    /// <summary>Finds one model's rows, by their index. Several threads may call the search at once.</summary>
    public void Solve(Model model, Func<int, EquilibriumRow> search)
    {
        var rows = new EquilibriumRow[_count];
        void SolveOne(int row, int end)
        {
            _cancellation.ThrowIfCancellationRequested();
            rows[row] = _subject.Blame(model, () => search(row));
            ReportRow();
        }

        Workers.ForEachChunk(_count, _threads, SolveOne, chunkSize: 1);
        _cancellation.ThrowIfCancellationRequested();
        _parts.Add((model, rows));
    }

    /// <param name="columns">Those of the rows' numbers.</param>
    /// <param name="placeOf">Says in a few words which row one is.</param>
    /// <param name="notes">Further notes.</param>
    public ResultTable ToTable(IReadOnlyList<Column> columns, Func<int, string> placeOf, IEnumerable<Note> notes)
    {
        List<Cells> cells = [];
        if (_subject.Models.Count > 1)
        {
            string[] names = [.. _parts.SelectMany(part => Enumerable.Repeat(part.Model.Name, _count))];
            cells.Add(Cells.OfText(ModelPart.NameColumn, names));
        }

        HashSet<string> computed = [ModelPart.NameColumn.Name, "flags", .. columns.Select(column => column.Name)];
        foreach (Cells kept in Kept)
        {
            cells.Add(Cells.OfText(kept.Column.KeptBeside(computed), _parts.SelectMany(_ => kept.Texts).ToArray()));
        }

        EquilibriumRow[] rows = [.. _parts.SelectMany(part => part.Rows)];
        foreach ((int c, Column column) in columns.Index())
        {
            cells.Add(new(column, Array.ConvertAll(rows, row => row.Numbers[c])));
        }

        cells.Add(new(Column.Named("flags"), Array.ConvertAll(rows, row => (double)row.Flags)));
        IEnumerable<Note> remarks = _parts.SelectMany(part => NotesOn(part.Model, part.Rows, placeOf));
        return new(_subject, cells)
        {
            Flags = [.. _parts.Select(part => CountFlags(part.Model, part.Rows))],
            NotesByModel = [.. _subject.Doubts(), .. remarks, .. notes],
        };
    }

    private static FlagCounts CountFlags(Model model, EquilibriumRow[] rows)
    {
        var counts = new FlagCounts(model);
        counts.Add(Array.ConvertAll(rows, row => (double)row.Flags));
        return counts;
    }

    /// <summary>One note for each finding, with the first row that has it as the example.</summary>
    private static IEnumerable<Note> NotesOn(Model model, EquilibriumRow[] rows, Func<int, string> placeOf)
    {
        var remarks = rows.SelectMany((row, index) => row.Remarks.Select(remark => (Row: index, Remark: remark)));
        foreach (var alike in remarks.GroupBy(each => each.Remark.Finding))
        {
            (int row, Remark remark) = alike.First();
            string text =
                rows.Length == 1
                    ? remark.ToString()
                    : remark.Words(
                        $", in {alike.Count()} of {Wording.Count(rows.Length, "row")}",
                        $"at {placeOf(row)}: "
                    );
            yield return Note.About(model, text) with
            {
                Gist = remark.Finding,
            };
        }
    }

    private void ReportRow()
    {
        lock (_reporting)
        {
            _done++;
            _progress?.Report(new(_done, (double)_done / _count / _subject.Models.Count));
        }
    }
}
