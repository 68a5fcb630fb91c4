namespace Eos.Files.Input;

/// <summary>The limits of an input. They are far above real use, and turn a runaway input into a refusal.</summary>
internal static class InputLimits
{
    public const int LineLength = 1 << 20;
    public const int LinesAboveData = 2000;
    public const int CharactersAboveData = 4 * LineLength;
    public const int LinesInRow = 100;
    public const int KeptTextLength = 1000;
}
