using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Plugins;

namespace Eos.Host.Setup;

/// <summary>The provenance of a result file, read back to repeat its run.</summary>
internal sealed class RecordedRun(ConfigNode record)
{
    /// <summary>Null where the file is no result of Eos.</summary>
    public static RecordedRun? Find(string path) =>
        ResultFile.ReadProvenance(path) is { } text ? new(YamlReader.Read(text, $"{path} (provenance)")) : null;

    /// <summary>Returns its models, and fills in the composition, points and columns that are left open.</summary>
    public IReadOnlyList<ConfigNode> Repeat(Settings settings, TermCatalog catalog, Terminal terminal)
    {
        bool hasOwnPoints = RecordedSettings.PointKeys.Any(key => settings[key] is not null);
        bool hasOwnComposition = settings["composition"] is not null || settings["input"] is not null;
        if (!hasOwnComposition)
        {
            if (record["composition"] is not null)
            {
                settings.Forbid("has no use: the composition comes from the result file, by mass", "number-fractions");
            }

            FillIn(settings, ["composition", "solid-by", .. RecordedSettings.FractionKeys]);
        }

        if (!hasOwnPoints)
        {
            FillIn(settings, [.. RecordedSettings.PointKeys, .. RecordedSettings.ColumnKeys, .. RecordedInput.Keys]);
            FillIn(settings, ["nearest"]);
            settings.RepeatedResult = record.Source.Name;
        }
        else if (settings["species"] is null && record["species"] is not null)
        {
            // A phase diagram's density and fractions can each be changed alone.
            FillIn(settings, ["species", "rho", "x", "y", "columns"]);
        }

        // Beside another model, or varied, the result only lends its model to a comparison.
        if (settings.Each("models").Count == 1 && settings["vary"] is null)
        {
            FillIn(settings, ["sensitivity"]);
        }

        WarnOfOtherVersions(catalog, terminal);
        return record["models"]!.List;
    }

    /// <summary>A plugin may have been rebuilt with another default, under the same version.</summary>
    public void WarnOfOtherDefaults(IEnumerable<Model> models, Terminal terminal)
    {
        IEnumerable<string> changes =
            from pair in models.Zip(record["default-coefficients"]?.List ?? [])
            from term in pair.First.Terms
            from now in term.DefaultCoefficients
            let key = $"{term.Id}.{now.Key}"
            let then = pair.Second[key]
            where then is not null && then.Number != now.Value
            select $"it was made with {key}={then.Text}, and the default is now {NumberText.Exact(now.Value)}";
        foreach (string change in changes.Distinct())
        {
            terminal.Warn($"{record.Source.Name}: {change}. To repeat it exactly, use --set");
        }
    }

    private void FillIn(Settings settings, string[] keys)
    {
        foreach (string key in keys)
        {
            settings[key] ??= record[key];
        }
    }

    private void WarnOfOtherVersions(TermCatalog catalog, Terminal terminal)
    {
        foreach ((ConfigNode name, ConfigNode version) in record["plugin-versions"]?.Mapping ?? [])
        {
            Plugin? loaded = catalog.Plugins.FirstOrDefault(plugin => plugin.Name == name.Text);
            if (loaded is not null && loaded.Version != version.Text)
            {
                terminal.Warn(
                    $"{record.Source.Name}: it was made with {name.Text} {version.Text}, "
                        + $"and this run has {loaded.Version}"
                );
            }
        }
    }
}
