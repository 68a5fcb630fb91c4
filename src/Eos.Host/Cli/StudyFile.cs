using Eos.Common.Config;

namespace Eos.Host.Cli;

/// <summary>A study file: a command and its flags, as YAML.</summary>
internal static class StudyFile
{
    public static readonly string[] OwnKeys = ["format-version", "description", "command"];

    public static IEnumerable<Setting> Settings => Setting.All.Where(setting => (setting.UsedBy & Verbs.Studies) != 0);

    /// <summary>Adds the file's keys under the flags already given, and returns its command.</summary>
    public static Verb Read(string path, Settings settings, Terminal terminal)
    {
        ConfigNode written = YamlReader.ReadFile(path);
        RefuseKeysOfAModel(written, path);
        string[] keys = [.. OwnKeys, .. Settings.Select(setting => setting.Key)];
        ConfigNode file = written.AllowKeys(keys, CommandSynonyms.OfSettings);
        settings.StudyPath = path;
        foreach (string key in Settings.Select(setting => setting.Key))
        {
            bool flagsAddToIt = key is "set" or "plugins";
            if (flagsAddToIt && file[key] is { } first)
            {
                settings[key] = new(first.Source) { Items = [.. first.List, .. settings.Each(key)] };
            }
            else
            {
                settings[key] ??= file[key];
            }
        }

        bool hasSeveralModels = settings.Each("models").Count > 1 || settings["vary"] is not null;
        string[] commands = [.. Verb.OfStudies.Select(each => each.Name)];
        string? stated = file["command"]?.OneOf("command", commands, CommandSynonyms.OfCommands);
        string name = stated ?? (hasSeveralModels || settings.IsOn("sensitivity") ? "compare" : "table");
        Verb verb = Verb.OfStudies.First(each => each.Name == name);
        settings.Forbid(
            $"has no use in the command {name}",
            [.. Settings.Where(setting => !setting.UsedBy.HasFlag(verb.Kind)).Select(setting => setting.Key)]
        );
        if (file["description"] is { } description)
        {
            terminal.Note(description.Text.TrimEnd());
        }

        return verb;
    }

    /// <summary>Whether a file has keys that only a study has, and none that only a model has.</summary>
    public static bool IsStudy(ConfigNode file) => HasKeyOfAStudy(file) && KeyOfAModel(file) is null;

    private static void RefuseKeysOfAModel(ConfigNode file, string path)
    {
        if (KeyOfAModel(file) is not { } key)
        {
            return;
        }

        if (HasKeyOfAStudy(file))
        {
            throw key.Error(
                $"'{key.Text}' is a key of a model. In a study it goes under 'models', "
                    + "as in 'models: { extends: pc2010, terms: … }'"
            );
        }

        throw new EosInputException($"{path} is a model, not a study; use it as in 'eos point --model {path} …'");
    }

    private static ConfigNode? KeyOfAModel(ConfigNode file) =>
        file.Mapping.Select(entry => entry.Key).FirstOrDefault(key => key.Text is "terms" or "extends" or "phase");

    // A model has plugins too.
    private static bool HasKeyOfAStudy(ConfigNode file) =>
        Settings.Any(setting => setting.Key != "plugins" && file[setting.Key] is not null);
}
