namespace Eos.Host;

/// <summary>A study file: a command and its flags, as YAML.</summary>
internal static class StudyFile
{
    public static readonly string[] OwnKeys = ["format-version", "description", "command"];

    public static IEnumerable<Setting> Settings => Setting.All.Where(setting => (setting.UsedBy & Verbs.Studies) != 0);

    /// <summary>Adds the file's keys under the flags already given, and returns its command.</summary>
    public static Verb Read(string path, Settings settings, Terminal terminal)
    {
        ConfigNode file = YamlReader.ReadFile(path);
        if (file["terms"] is not null || file["extends"] is not null)
        {
            throw new EosInputException($"{path} is a model, not a study; use it as in 'eos point --model {path} …'");
        }

        file.AllowKeys([.. OwnKeys, .. Settings.Select(setting => setting.Key)]);
        settings.StudyPath = path;
        foreach (string key in Settings.Select(setting => setting.Key))
        {
            settings[key] = key is "set" or "plugins" && file[key] is { } first
                ? new(first.Source) { Items = [.. first.List, .. settings.Each(key)] }
                : settings[key] ?? file[key];
        }

        string name = file["command"]?.OneOf("command", Verb.OfStudies.Select(each => each.Name))
            ?? (settings.Each("models").Count > 1 || settings["vary"] is not null ? "compare" : "table");
        Verb verb = Verb.OfStudies.First(each => each.Name == name);
        settings.Forbid($"has no use in the command {name}", [.. Settings.Where(setting => !setting.UsedBy.HasFlag(verb.Kind)).Select(setting => setting.Key)]);
        if (file["description"] is { } description)
        {
            terminal.Note(description.Text.TrimEnd());
        }

        return verb;
    }
}
