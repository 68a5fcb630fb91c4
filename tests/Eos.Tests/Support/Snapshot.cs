using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Eos.Tests.Support;

/// <summary>
/// Verify snapshots whose words must match exactly and whose numbers within a tolerance, so that they hold on any
/// processor.
/// </summary>
internal static partial class Snapshot
{
    public static async Task Match(
        string text,
        string name,
        double tolerance,
        double absolute = 0,
        [CallerFilePath] string sourceFile = ""
    )
    {
        var settings = new VerifySettings();
        settings.UseDirectory(Repository.PathOf("tests/snapshots"));
        settings.UseFileName(name);
        settings.DisableDiff();
        settings.UseStringComparer(
            (received, verified, _) =>
            {
                string? difference = FirstDifference(received, verified, tolerance, absolute);
                return Task.FromResult(difference is null ? CompareResult.Equal : CompareResult.NotEqual(difference));
            }
        );
        await Verifier.Verify(text, settings, sourceFile);
    }

    public static string? FirstDifference(string received, string verified, double tolerance, double absolute)
    {
        string[] ours = received.Split('\n');
        string[] pinned = verified.Split('\n');
        if (ours.Length != pinned.Length)
        {
            return $"{ours.Length} lines, and {pinned.Length} are pinned";
        }

        foreach ((string ourLine, string pinnedLine) in ours.Zip(pinned))
        {
            if (!SameLine(ourLine, pinnedLine))
            {
                return $"{ourLine}\nis pinned as\n{pinnedLine}";
            }
        }

        return null;

        bool SameLine(string ourLine, string pinnedLine)
        {
            string[] ourParts = Number().Split(ourLine);
            string[] pinnedParts = Number().Split(pinnedLine);
            return ourParts.Length == pinnedParts.Length && ourParts.Zip(pinnedParts, SamePart).All(same => same);
        }

        bool SamePart(string ourPart, string pinnedPart)
        {
            if (ourPart == pinnedPart)
            {
                return true;
            }

            return double.TryParse(ourPart, CultureInfo.InvariantCulture, out double ourNumber)
                && double.TryParse(pinnedPart, CultureInfo.InvariantCulture, out double pinnedNumber)
                && Math.Abs(ourNumber - pinnedNumber) <= tolerance * Math.Abs(pinnedNumber) + absolute;
        }
    }

    [GeneratedRegex(@"(?<![\w.])(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")]
    private static partial Regex Number();
}
