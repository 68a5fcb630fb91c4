using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Points;

/// <summary>The values of one coordinate: numbers and ranges. A range is not stored, so it may be long.</summary>
public sealed class Axis
{
    // The most values that are ever held at once.
    private const int MostListed = 100_000;

    // A liquid that is nearer than this to a pure species cannot be told from it.
    private const double LeastFraction = 1e-12;

    private readonly Stretch[] _stretches;
    private readonly long[] _starts;

    private Axis(string column, ConfigNode written)
    {
        ArgumentNullException.ThrowIfNull(column);
        Column = column;
        Written = written;
        _stretches = [.. written.CommaList.Select(Read)];
        _starts = new long[_stretches.Length];
        foreach ((int i, Stretch stretch) in _stretches.Index())
        {
            _starts[i] = Count;
            Count += stretch.Count;
        }

        if (Count is 0 or > PointSource.MostPoints)
        {
            throw written.Error($"there are {Count} values; from 1 to {PointSource.MostPoints} are allowed");
        }
    }

    /// <summary>The name of the column that holds this coordinate.</summary>
    public string Column { get; }

    /// <summary>How many values it has.</summary>
    public long Count { get; }

    /// <summary>Whether its values are one range that is evenly spaced in the logarithm.</summary>
    [Experimental(FrontEnd.Only)]
    public bool IsOneRange => _stretches is [{ Count: > 1, IsLinear: false } only] && only.First != only.Last;

    /// <summary>Whether its values are one range that is evenly spaced, <c>a:b:n:linear</c>.</summary>
    [Experimental(FrontEnd.Only)]
    public bool IsOneLinearRange => _stretches is [{ Count: > 1, IsLinear: true } only] && only.First != only.Last;

    internal ConfigNode Written { get; }

    /// <summary>One of its values.</summary>
    public double this[long index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            int found = Array.BinarySearch(_starts, index);
            int stretch = found >= 0 ? found : ~found - 1;
            return _stretches[stretch].ValueAt(index - _starts[stretch]);
        }
    }

    /// <summary>The given values.</summary>
    /// <exception cref="EosInputException">A value is outside the accepted range.</exception>
    public static Axis Of(string column, params IEnumerable<double> values) =>
        Parse(column, string.Join(',', values.Select(NumberText.Exact)));

    /// <summary>Values evenly spaced in the logarithm, both ends included. See also <see cref="Linear"/>.</summary>
    /// <exception cref="EosInputException">An end is outside the accepted range, or is not positive.</exception>
    public static Axis Range(string column, double first, double last, long count) =>
        Parse(column, $"{NumberText.Exact(first)}:{NumberText.Exact(last)}:{count}");

    /// <summary>Values evenly spaced, both ends included. They are stored as a list.</summary>
    /// <exception cref="EosInputException">
    /// A value is outside the accepted range, or the count is not from 2 to 100,000.
    /// </exception>
    public static Axis Linear(string column, double first, double last, int count)
    {
        if (count is < 2 or > MostListed)
        {
            throw new EosInputException($"a linear axis has from 2 to {MostListed} values; found {count}");
        }

        var stretch = new Stretch(first, last, count, IsLinear: true);
        return Of(column, Enumerable.Range(0, count).Select(step => stretch.ValueAt(step)));
    }

    /// <summary>
    /// Reads a number, a range <c>a:b:n</c> or <c>a:b:n:linear</c>, or a list of these with commas between.
    /// </summary>
    /// <exception cref="EosInputException">
    /// The text is none of these, or a value is outside the accepted range.
    /// </exception>
    public static Axis Parse(string column, InputText values) => new(column, ConfigNode.Of(values));

    /// <summary>All its values.</summary>
    /// <exception cref="EosInputException">There are more than 100,000.</exception>
    public double[] ToArray()
    {
        if (Count > MostListed)
        {
            throw Written.Error($"there are {Count} values; {Remedy.FewerValues} {MostListed}");
        }

        return [.. Enumerable.Range(0, (int)Count).Select(i => this[i])];
    }

    /// <summary>The values as <see cref="Parse"/> reads them.</summary>
    public override string ToString() => string.Join(',', Written.CommaList.Select(item => item.Text));

    /// <summary>The same values as another coordinate, whose limits they must keep.</summary>
    internal Axis Renamed(string column) => new(column, Written);

    internal Axis RequireColumn(string column) =>
        Column == column ? this : throw new EosInputException($"expected an axis of {column}, found one of {Column}");

    /// <summary>All values, or null where there are too many to hold.</summary>
    internal double[]? TryToArray() => Count <= MostListed ? ToArray() : null;

    private Stretch Read(ConfigNode item)
    {
        string[] parts = item.Text.Split(':');
        if (parts is [string only])
        {
            double value = Value(item.Part(only));
            return new(value, value, Count: 1);
        }

        if (parts is not [string from, string to, string steps, .. string[] rest] || rest.Length > 1)
        {
            throw item.Error($"expected a number, or a range a:b:n or a:b:n:linear, found {Wording.Quote(item.Text)}");
        }

        double first = Value(item.Part(from));
        double last = Value(item.Part(to));
        double count = item.Part(steps).Number;
        bool isLinear = rest is [string spacing] && item.Part(spacing).OneOf("spacing", ["log", "linear"]) == "linear";
        if (!isLinear && (first <= 0 || last <= 0))
        {
            throw item.Error(
                "a range a:b:n is even in the logarithm, so both ends must be positive; "
                    + $"for even steps write {from}:{to}:{steps}:linear"
            );
        }

        int fewest = first == last ? 1 : 2;
        if (!double.IsInteger(count) || count < fewest || count > PointSource.MostPoints)
        {
            throw item.Error(
                $"in a:b:n, n must be a whole number from 2 to {PointSource.MostPoints}; found {Wording.Quote(steps)}"
            );
        }

        var range = new Stretch(first, last, (long)count, isLinear);
        CheckInside(range, item);
        return range;
    }

    /// <summary>A fraction may be 0 or 1, yet not very near them. The values next to the ends come nearest.</summary>
    private void CheckInside(Stretch range, ConfigNode item)
    {
        long[] besideEnds = range.Count > 2 ? [1, range.Count - 2] : [];
        foreach (long step in besideEnds)
        {
            if (Problem(range.ValueAt(step)) is { } problem)
            {
                throw item.Error($"in the range {Wording.Quote(item.Text)}, {problem}");
            }
        }
    }

    private double Value(ConfigNode text)
    {
        double value = text.Number;
        return Problem(value) is { } problem ? throw text.Error(problem) : value;
    }

    private string? Problem(double value)
    {
        string refusal = $"{Column} = {NumberText.Exact(value)} is not allowed";
        return Column switch
        {
            "T" when value is >= 2 and <= 12 => $"{Limits.TemperatureProblem(value)}. Give T itself, not its logarithm",
            "Gamma" or "Tp_over_T" when !(value > 0) => $"{refusal}: it must be positive",
            "x" or "y" when value is not (0 or (>= LeastFraction and <= 1 - LeastFraction) or 1) =>
                $"{refusal}: it must be 0, 1, or between them by at least 1e-12",
            _ => Limits.Problem(Column, value),
        };
    }

    /// <summary>One number, or a range.</summary>
    private readonly record struct Stretch(double First, double Last, long Count, bool IsLinear = false)
    {
        public double ValueAt(long step)
        {
            if (step == 0)
            {
                return First;
            }

            if (step == Count - 1)
            {
                return Last;
            }

            if (IsLinear)
            {
                // Divided last, so that 0 to 1 in tenths has 0.3 and not 0.30000000000000004.
                return First + (Last - First) * step / (Count - 1);
            }

            // Base ten, so that a decade comes out exact. The clamp undoes rounding past an end.
            double exponent = (Math.Log10(First) * (Count - 1 - step) + Math.Log10(Last) * step) / (Count - 1);
            return Math.Clamp(Math.Pow(10, exponent), Math.Min(First, Last), Math.Max(First, Last));
        }
    }
}
