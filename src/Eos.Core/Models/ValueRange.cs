using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>
/// The values of a setting as <c>a:b:n</c>, even in the logarithm as on a grid, or as <c>a:b:n:linear</c>.
/// </summary>
internal sealed record ValueRange(double First, double Last, int Count, bool IsLinear)
{
    // A value names its model, so it gets the fewest digits that keep it within this share of a step.
    private const double Leeway = 1e-4;

    // Every double reads back from this many digits.
    private const int MostDigits = 17;

    public IEnumerable<string> Values => Enumerable.Range(0, Count).Select(Rounded).Select(NumberText.Exact);

    /// <summary>Null where the text is a single value.</summary>
    public static ValueRange? Read(ConfigNode item)
    {
        string[] parts = item.Text.Split(':', StringSplitOptions.TrimEntries);
        if (parts.Length == 1 || !NumberText.TryParse(parts[0], out _))
        {
            return null;
        }

        if (parts is not [string from, string to, string steps, .. string[] rest] || rest.Length > 1)
        {
            throw item.Error($"expected a value, or a range a:b:n or a:b:n:linear, found {Wording.Quote(item.Text)}");
        }

        double first = item.Part(from).FiniteNumber;
        double last = item.Part(to).FiniteNumber;
        double count = item.Part(steps).Number;
        bool isLinear = rest is [string spacing] && item.Part(spacing).OneOf("spacing", ["log", "linear"]) == "linear";
        if (!double.IsInteger(count) || count < 2 || count > ModelBuilder.MostVariants)
        {
            throw item.Error(
                $"in a:b:n, n must be a whole number from 2 to {ModelBuilder.MostVariants}; "
                    + $"found {Wording.Quote(steps)}"
            );
        }

        if (!isLinear && Math.Sign(first) * Math.Sign(last) <= 0)
        {
            throw item.Error(
                "a range a:b:n is even in the logarithm, so it cannot reach or cross 0; "
                    + $"for even steps write {from}:{to}:{steps}:linear"
            );
        }

        return new(first, last, (int)count, isLinear);
    }

    private double Rounded(int step)
    {
        if (step == 0 || step == Count - 1)
        {
            return step == 0 ? First : Last;
        }

        double exact = At(step);
        double allowed = Leeway * Math.Min(Math.Abs(At(step + 1) - exact), Math.Abs(exact - At(step - 1)));
        IEnumerable<double> longerAndLonger = Enumerable.Range(1, MostDigits).Select(digits => To(digits, exact));
        return longerAndLonger.Prepend(0).First(rounded => Math.Abs(rounded - exact) <= allowed);
    }

    private static double To(int digits, double value) =>
        NumberText.TryParse(NumberText.Brief(value, digits), out double rounded) ? rounded : value;

    private double At(int step)
    {
        double share = (double)step / (Count - 1);
        if (IsLinear)
        {
            return double.Lerp(First, Last, share);
        }

        return Math.Sign(First) * Math.Pow(Math.Abs(First), 1 - share) * Math.Pow(Math.Abs(Last), share);
    }
}
