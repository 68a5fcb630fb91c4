namespace Eos.Files.Writers;

/// <summary>Tells kept text that only looks like a number, such as a catalogue's identifier.</summary>
internal static class Identifiers
{
    // A double holds every whole number of this many digits.
    private const int ExactDigits = 15;

    /// <summary>Whether it is a string of digits that a double would not give back, as 007 is.</summary>
    public static bool WouldChangeAsNumber(string text)
    {
        ReadOnlySpan<char> digits = text.AsSpan().TrimStart("+-");
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        return text[0] == '+' || digits is ['0', _, ..] || digits.Length > ExactDigits;
    }
}
