using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Tables;

namespace Eos.Sensitivities;

/// <summary>Sums up the rows of an analysis, in memory that does not grow with the points.</summary>
internal sealed class SensitivityTally(TableSubject subject)
{
    private readonly OrderedDictionary<string, OfQuantity> _quantities = [];

    private readonly Dictionary<string, TermPhase> _phaseOfCoefficient = new(
        from term in subject.Models[0].Terms
        from name in term.Coefficients.Keys
        select KeyValuePair.Create($"{term.Id}.{name}", term.Description.Phase)
    );

    public void Add(ResultTable rows)
    {
        ReadOnlySpan<string> quantities = rows.TextsOf(RankedRows.Quantity).AsSpan();
        ReadOnlySpan<string> coefficients = rows.TextsOf(RankedRows.Coefficient).AsSpan();
        ReadOnlySpan<double> values = rows.NumbersOf(RankedRows.QuantityValue).AsSpan();
        ReadOnlySpan<double> slopes = rows.NumbersOf(RankedRows.Slope).AsSpan();
        ReadOnlySpan<double> flags = rows["flags"].AsSpan();
        ReadOnlySpan<double> phases = rows["phase"].AsSpan();
        HashSet<OfPair> withNewLargest = [];
        for (int row = 0; row < rows.Count; row++)
        {
            OfQuantity quantity = Entry(_quantities, quantities[row]);
            OfPair pair = Entry(quantity.Pairs, coefficients[row]);
            quantity.CountRow(values[row], slopes[row], (Validity)flags[row]);
            if (pair.Add(slopes[row], row, IsPresent(coefficients[row], phases[row])))
            {
                withNewLargest.Add(pair);
            }
        }

        foreach (OfPair pair in withNewLargest)
        {
            pair.KeepLargest(rows);
        }
    }

    public SensitivityReport Report()
    {
        IEnumerable<Sensitivity> found = _quantities.Values.SelectMany(quantity => quantity.Ranking());
        Sensitivity[] ranking = [.. found.Where(each => !subject.Obstacles.ContainsKey(each.Coefficient))];
        IEnumerable<string> ofObstacles = subject.Obstacles.Select(each => $"{each.Key} is not ranked: {each.Value}.");
        IEnumerable<string> ofQuantities = _quantities.SelectMany(each => each.Value.Remarks(each.Key));
        IEnumerable<string> ofZeros =
            from sensitivity in ranking
            where sensitivity.Value == 0
            select $"{sensitivity.Coefficient} is 0, so no share of it changes anything; vary it to see its effect.";
        return new()
        {
            Model = subject.Models[0].Name,
            Given = subject.Points!.Given,
            Points = _quantities.Values.FirstOrDefault()?.Points ?? 0,
            Quantities = [.. _quantities.Keys],
            Ranking = ranking,
            Remarks = [.. ofQuantities.Concat(ofObstacles).Concat(ofZeros).Distinct()],
        };
    }

    private static T Entry<T>(OrderedDictionary<string, T> entries, string key)
        where T : new()
    {
        if (!entries.TryGetValue(key, out T? entry))
        {
            entry = new();
            entries[key] = entry;
        }

        return entry;
    }

    private bool IsPresent(string coefficient, double phase) =>
        _phaseOfCoefficient[coefficient] switch
        {
            TermPhase.Liquid => phase == (int)Phase.Liquid,
            TermPhase.Solid => phase == (int)Phase.Solid,
            _ => true,
        };

    private sealed class OfQuantity
    {
        private long _rows;
        private long _stateless;
        private long _twoPhase;
        private long _zero;
        private long _undefined;
        private bool _hasPositive;
        private bool _hasNegative;

        public OrderedDictionary<string, OfPair> Pairs { get; } = [];

        public long Points { get; private set; }

        /// <summary>A point has a row for each pair. Its first has a slope if any has, and stands for it.</summary>
        public void CountRow(double value, double slope, Validity flags)
        {
            bool startsPoint = _rows % Pairs.Count == 0;
            _rows++;
            if (!startsPoint)
            {
                return;
            }

            Points++;
            _hasPositive |= value > 0;
            _hasNegative |= value < 0;
            if ((flags & (Validity.Invalid | Validity.NoSolution)) != 0)
            {
                _stateless++;
            }
            else if (flags.HasFlag(Validity.TwoPhase))
            {
                _twoPhase++;
            }
            else if (value == 0)
            {
                _zero++;
            }
            else if (double.IsNaN(slope))
            {
                _undefined++;
            }
        }

        public IEnumerable<Sensitivity> Ranking() =>
            Pairs
                .Values.Select(pair => pair.Summary())
                .OfType<Sensitivity>()
                .OrderByDescending(sensitivity => Math.Abs(sensitivity.Largest));

        public IEnumerable<string> Remarks(string name)
        {
            (long Count, string Subject, string Cause)[] gaps =
            [
                (_stateless, "There is", "where there is no state"),
                (_twoPhase, "There is", "where liquid and solid coexist"),
                (_zero, $"{name} has", "where it is 0"),
                (_undefined, $"{name} has", "where it or its derivative is not finite"),
            ];
            foreach ((long count, string start, string cause) in gaps.Where(gap => gap.Count > 0))
            {
                yield return $"{start} no sensitivity at {Wording.Count(count, "point")}, {cause}.";
            }

            if (_hasPositive && _hasNegative)
            {
                yield return $"{name} has both signs. Near its zero every sensitivity is large, so go by the median.";
            }
        }
    }

    private sealed class OfPair
    {
        private readonly MedianSize _median = new();
        private double _largestSize = -1;
        private int _largestRow;
        private ResultTable? _largest;

        /// <summary>Returns whether it is the largest so far.</summary>
        public bool Add(double slope, int row, bool isTermPresent)
        {
            if (double.IsNaN(slope))
            {
                return false;
            }

            if (isTermPresent)
            {
                _median.Add(slope);
            }

            if (Math.Abs(slope) <= _largestSize)
            {
                return false;
            }

            _largestSize = Math.Abs(slope);
            _largestRow = row;
            return true;
        }

        public void KeepLargest(ResultTable rows) => _largest = rows.CopyOfRow(_largestRow);

        public Sensitivity? Summary() =>
            _largest is not { } row
                ? null
                : new()
                {
                    Quantity = row.TextsOf(RankedRows.Quantity)[0],
                    Coefficient = row.TextsOf(RankedRows.Coefficient)[0],
                    Value = row.NumbersOf(RankedRows.CoefficientValue)[0],
                    Largest = row.NumbersOf(RankedRows.Slope)[0],
                    Error = row.NumbersOf(RankedRows.Error)[0],
                    Median = _median.Value,
                    LargestAt = new(row["rho"][0], row["T"][0]),
                    Kept = row.Columns.Where(IsKept).ToDictionary(each => each.Name, each => row.TextsOf(each)[0]),
                    Flags = row.FlagsAt(0),
                };

        private static bool IsKept(Column column) =>
            column.Kind == ColumnKind.Text && !RankedRows.Columns.Contains(column);
    }
}
