using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A MESA history (star/private/history.f90): a row for each step of a run. Its points are those of the star's centre.
/// </summary>
internal static class MesaHistory
{
    // The names are those of history_columns.list, which has each logarithm under two spellings.
    private static readonly (string Prefix, Scale Scale)[] Centre =
    [
        ("center_", Scale.Linear),
        ("log_center_", Scale.Log10),
        ("log_cntr_", Scale.Log10),
    ];

    public static Layout? Read(Opening opening)
    {
        Line[] lines = opening.Filled;
        for (int i = 0; i < lines.Length; i++)
        {
            bool isUnderCounting = i > 0 && MayBeHeader(lines[i]) && MesaText.IsCounting(lines[i - 1]);
            if (MayBeHeader(lines[i]) && IsHeader(lines[i], isUnderCounting))
            {
                FileColumn[] columns = FileColumn.Of(lines[i].Words(), MeaningOf);
                return new("MESA history", opening, lines[i], columns) { EntropyUnit = Units.BoltzmannPerBaryon };
            }
        }

        return null;
    }

    /// <summary>A history that has been saved with commas is a plain table.</summary>
    private static bool MayBeHeader(Line line) =>
        line.Text.Contains('_') && !line.Text.AsSpan().ContainsAny(",;|") && MesaText.IsNames(line);

    private static bool IsHeader(Line line, bool isUnderCounting)
    {
        string[] names = line.Words();
        bool hasZoneDensity = names.Any(name => UsualNames.Of(name)?.Role == Roles.Density);
        bool hasCentralState = names.Any(name => MeaningOf(name)?.Role is Roles.Density or Roles.Temperature);
        return !hasZoneDensity && (hasCentralState || (isUnderCounting && names.Contains("log_Teff")));
    }

    private static Meaning? MeaningOf(string name)
    {
        foreach ((string prefix, Scale scale) in Centre)
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal))
            {
                Meaning? ofZone = MesaText.MeaningOf(name[prefix.Length..]);
                return ofZone is { Scale: Scale.Linear } ? ofZone with { Scale = scale } : null;
            }
        }

        return null;
    }
}
