using Eos.Points;

namespace Eos.Files.Input.Rows;

/// <summary>Fills blocks with a file's rows, and decides what a bad row leads to.</summary>
internal sealed class RowFeed(Layout layout, RowScanner scanner, PointMaker points, bool keepGoing, Action<string> warn)
{
    private const int ProblemsShown = 5;

    // So many rows after a bad one are tried, to learn whether going on would give anything.
    private const int RowsTried = 1000;

    // A refused row is evaluated at this harmless point, and its results are erased.
    private const double StandInFirst = 1e6;
    private const double StandInSecond = 1e7;

    private readonly string _file = layout.Opening.FileName;
    private long _rows;
    private long _badRows;
    private string? _firstProblem;

    public bool HasEnded { get; private set; }

    public void Fill(PointBlock block)
    {
        block.Count = 0;
        while (block.Count < block.Capacity && !HasEnded)
        {
            if (scanner.Next(out Row row))
            {
                Add(row, block, point: block.Count);
                block.Count++;
            }
            else
            {
                HasEnded = true;
            }
        }
    }

    /// <summary>Checks what can be known only at the end.</summary>
    /// <exception cref="EosInputException">No row was valid, or a block of rows is not whole.</exception>
    public void CheckWhole()
    {
        if (_rows == 0)
        {
            throw layout.Error("there are no rows under the header");
        }

        if (_badRows == _rows)
        {
            throw new EosInputException($"no row of {_file} is valid. The first fault is at {_firstProblem}");
        }

        if (layout.DeclaredRows is not long declared || declared == _rows)
        {
            return;
        }

        // People trim profiles by hand; nobody trims a saved model.
        string mismatch = $"{_file} says it has {declared} zones, and has {_rows}";
        if (layout.IsClosedBlock)
        {
            throw new EosInputException(_rows < declared ? $"{mismatch}; it may be cut short" : mismatch);
        }

        warn(mismatch);
    }

    private void Add(in Row row, PointBlock block, int point)
    {
        _rows++;
        if (_rows > PointSource.MostPoints)
        {
            throw new EosInputException($"{_file} has more than the limit of {PointSource.MostPoints} rows");
        }

        RowProblem? problem = points.Read(row, block, point);
        block.Invalid[point] = problem is not null;
        if (problem is null)
        {
            return;
        }

        string message = $"{_file}:{row.Line}:{PlaceOf(problem.Column)} {problem.Message}";
        if (!keepGoing)
        {
            bool wouldHelp = _rows > 1 || HasValidRowAhead(block, point);
            throw new EosInputException(
                wouldHelp ? $"{message}\n--keep-going would flag such rows as invalid and go on." : message
            );
        }

        Report(message);
        PutStandIn(block, point);
    }

    private bool HasValidRowAhead(PointBlock block, int point)
    {
        try
        {
            for (int tried = 0; tried < RowsTried && scanner.Next(out Row row); tried++)
            {
                if (points.Read(row, block, point) is null)
                {
                    return true;
                }
            }
        }
        catch (EosInputException)
        {
            // The file breaks off, so going on would fail too. The bad row is still the first fault to tell.
        }

        return false;
    }

    private void Report(string message)
    {
        _firstProblem ??= message;
        _badRows++;
        if (_badRows < ProblemsShown)
        {
            warn(message);
        }
        else if (_badRows == ProblemsShown)
        {
            warn($"{message} (later bad rows are only counted)");
        }
    }

    private void PutStandIn(PointBlock block, int point)
    {
        block.First[point] = StandInFirst;
        block.Second[point] = StandInSecond;
        block.DensityGuess[point] = 0;
        block.TemperatureGuess[point] = 0;
        block.FreeNeutrons[point] = 0;
        if (points.Shared is null)
        {
            block.FractionsOf(point).Fill(1.0 / points.Species.Length);
        }
    }

    private string PlaceOf(int? column) =>
        column switch
        {
            null => "",
            int index when layout.HasHeader && index < layout.Columns.Count =>
                $" column {index + 1} ({layout.Columns[index].Quoted}):",
            int index => $" column {index + 1}:",
        };
}
