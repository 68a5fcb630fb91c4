using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Host.Setup;

/// <summary>The values of one coordinate: numbers and ranges a:b:n. A range is not stored, so it may be long.</summary>
internal sealed class Axis
{
    private readonly (double First, double Last, long Count)[] _ranges;
    private readonly long[] _starts;

    public Axis(string column, ConfigNode node, Func<double, string?> problem)
    {
        (Column, Node) = (column, node);
        _ranges = [.. node.CommaList.Select(item => Range(item, problem))];
        _starts = new long[_ranges.Length];
        foreach ((int i, (_, _, long count)) in _ranges.Index())
        {
            (_starts[i], Count) = (Count, Count + count);
        }

        if (Count is 0 or > HostLimits.Points)
        {
            throw node.Error($"there are {Count} values; from 1 to {HostLimits.Points} are allowed");
        }
    }

    /// <summary>The output column that holds this coordinate.</summary>
    public string Column { get; }

    public ConfigNode Node { get; }

    public long Count { get; }

    public bool IsOneRange => _ranges is [{ Count: > 1 } only] && only.First != only.Last;

    public double this[long index]
    {
        get
        {
            int found = Array.BinarySearch(_starts, index),
                range = found >= 0 ? found : ~found - 1;
            (double first, double last, long count) = _ranges[range];
            long step = index - _starts[range];

            // Base ten, so that a decade comes out exact.
            return step == 0 ? first
                : step == count - 1 ? last
                : Math.Clamp(
                    Math.Pow(10, (Math.Log10(first) * (count - 1 - step) + Math.Log10(last) * step) / (count - 1)),
                    Math.Min(first, last),
                    Math.Max(first, last)
                );
        }
    }

    /// <summary>All values, for commands that search at each.</summary>
    public double[] ToArray() =>
        Count <= HostLimits.Searches
            ? [.. Enumerable.Range(0, (int)Count).Select(i => this[i])]
            : throw Node.Error($"there are {Count} values; this command takes up to {HostLimits.Searches}");

    private static (double, double, long) Range(ConfigNode item, Func<double, string?> problem)
    {
        double Value(string text) =>
            item.Part(text).Number is var value && problem(value) is { } found ? throw item.Error(found) : value;
        switch (item.Text.Split(':'))
        {
            case [string only]:
                return (Value(only), Value(only), 1);
            case [string from, string to, string steps]:
                (double first, double last, double count) = (Value(from), Value(to), item.Part(steps).Number);
                return first <= 0 || last <= 0
                        ? throw item.Error(
                            "a range a:b:n is even in the logarithm, so both ends must be positive; list the values instead"
                        )
                    : double.IsInteger(count) && count <= HostLimits.Points && count >= (first == last ? 1 : 2)
                        ? (first, last, (long)count)
                    : throw item.Error(
                        $"in a:b:n, n must be a whole number from 2 to {HostLimits.Points}; found {Wording.Quote(steps)}"
                    );
            default:
                throw item.Error($"expected a number or a range a:b:n, found {Wording.Quote(item.Text)}");
        }
    }
}
