using System.Globalization;
using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Keeps the labels of even ticks short: value = offset + label × 10^exponent.</summary>
internal sealed record TickNotation(double Offset, int Exponent, int Decimals)
{
    // Labels that would have more significant digits than this get an offset.
    private const int MostDigits = 5;

    // Labels whose largest has its first digit outside these places get a common factor.
    private const int LowestPlainPlace = -2;
    private const int HighestPlainPlace = 3;

    // An offset has no more digits than a double.
    private const int OffsetDigits = 15;

    public static TickNotation Plain { get; } = new(0, 0, 0);

    /// <summary>For an axis between two values, whose labels differ down to the place 10^lastPlace.</summary>
    public static TickNotation For(double low, double high, int lastPlace)
    {
        double offset = 0;
        if (FirstPlace(low, high) - lastPlace + 1 > MostDigits)
        {
            // The digits that all values share. What is left has the sign of the values.
            double unit = Math.Pow(10, Math.Ceiling(Math.Log10(high - low)));
            offset = Math.Truncate((low > 0 ? low : high) / unit) * unit;
        }

        int firstPlace = FirstPlace(low - offset, high - offset);
        int exponent = firstPlace is >= LowestPlainPlace and <= HighestPlainPlace ? 0 : firstPlace;
        return new(offset, exponent, Decimals: Math.Max(0, exponent - lastPlace));
    }

    public string Label(double fromOffset)
    {
        // Adding zero turns −0 into 0.
        double shown = fromOffset / Math.Pow(10, Exponent) + 0.0;
        return shown.ToString($"F{Decimals}", CultureInfo.InvariantCulture).Replace('-', '−');
    }

    /// <summary>As in "P − 4.8×10²⁶ dyn cm⁻²  [10¹⁹ dyn cm⁻²]".</summary>
    public string Title(string quantity, string unit)
    {
        if (Offset != 0)
        {
            string sign = Offset > 0 ? "−" : "+";
            quantity = $"{quantity} {sign} {Typography.Number(Math.Abs(Offset), OffsetDigits)} {unit}".TrimEnd();
        }

        string scaledUnit = Exponent == 0 ? unit : $"{Typography.PowerOfTen(Exponent)} {unit}".TrimEnd();
        return Typography.WithUnit(quantity, scaledUnit);
    }

    private static int FirstPlace(double low, double high) =>
        (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(low), Math.Abs(high))));
}
