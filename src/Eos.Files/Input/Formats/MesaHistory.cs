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
            if (
                MayBeHeader(lines[i])
                && IsHeader(lines[i], isUnderCounting)
                && !opening.After(lines[i]).Any(NamesZones)
            )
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
        string?[] roles = [.. names.Select(name => MeaningOf(name)?.Role)];
        int centralStates = roles.Distinct().Count(role => role is Roles.Density or Roles.Temperature);
        bool isMarked = isUnderCounting || names.Contains("model_number");
        bool isOfSteps = centralStates == 2 || (isMarked && (centralStates == 1 || names.Contains("log_Teff")));
        return isOfSteps && !NamesZones(line);
    }

    /// <summary>A table of zones may have the centre's values in its preamble, or among its columns.</summary>
    private static bool NamesZones(Line line)
    {
        string[] names = line.Bare.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        return names is [string first, ..]
            && !NumberField.IsNumber(first)
            && line.IsContent
            && names.Any(name => UsualNames.IfCertain(name)?.Role is Roles.Density or Roles.Temperature);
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
