using Eos.Files.Input.Text;

namespace Eos.Files.Input.Columns;

/// <summary>When two columns count as giving the same value.</summary>
internal static class Agreement
{
    // A logarithm with four decimals is good to 1.2e-4.
    private const double Tolerance = 1e-3;

    // The logarithm of a fraction that is 0 is written as some floor, such as -99.
    private const double NegligibleFraction = 1e-10;

    public static bool AreBothNegligible(string role, double value, double other) =>
        role is Roles.Hydrogen or Roles.Helium or Roles.Metals
        && Math.Max(Math.Abs(value), Math.Abs(other)) < NegligibleFraction;

    public static bool IsClose(double value, double other) => Math.Abs(other - value) <= Tolerance * Math.Abs(value);

    /// <summary>Whether the value would be written as this field of the source is, to the digits that it has.</summary>
    public static bool RoundsTo(double value, Source source, ReadOnlySpan<char> field, double written)
    {
        // A whole number such as 7 or 1e7 does not show how exact it is. A T6 of 12 is rounded, though.
        bool isCountOfUnits = source is { Scale: Scale.Linear, Factor: > 1 } && !field.ContainsAny('e', 'E');
        if (!field.ContainsAny('.', ',') && !isCountOfUnits)
        {
            return false;
        }

        double rounding = NumberField.Rounding(field, written);
        return value >= source.ToCgs(written - rounding) && value <= source.ToCgs(written + rounding);
    }
}
