using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Eos.Tests.Support;

/// <summary>Verify snapshots whose words must match exactly and whose numbers within a tolerance, so that they hold on any processor.</summary>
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
                Task.FromResult(
                    FirstDifference(received, verified, tolerance, absolute) is { } line
                        ? CompareResult.NotEqual(line)
                        : CompareResult.Equal
                )
        );
        await Verifier.Verify(text, settings, sourceFile);
    }

    public static string? FirstDifference(string received, string verified, double tolerance, double absolute)
    {
        bool Alike(string a, string b) =>
            a == b
            || (
                double.TryParse(a, CultureInfo.InvariantCulture, out double x)
                && double.TryParse(b, CultureInfo.InvariantCulture, out double y)
                && Math.Abs(x - y) <= tolerance * Math.Abs(y) + absolute
            );
        bool SameLine(string a, string b) =>
            Number().Split(a) is var x
            && Number().Split(b) is var y
            && x.Length == y.Length
            && x.Zip(y, Alike).All(same => same);

        string[] ours = received.Split('\n'),
            pinned = verified.Split('\n');
        return ours.Length != pinned.Length
            ? $"{ours.Length} lines, and {pinned.Length} are pinned"
            : ours.Zip(pinned)
                .Where(lines => !SameLine(lines.First, lines.Second))
                .Select(lines => $"{lines.First}\nis pinned as\n{lines.Second}")
                .FirstOrDefault();
    }

    [GeneratedRegex(@"(?<![\w.])(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")]
    private static partial Regex Number();
}
