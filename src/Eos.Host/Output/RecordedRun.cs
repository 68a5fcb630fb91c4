using System.Text;
using System.Text.Json;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Host.Input;
using PureHDF;

namespace Eos.Host.Output;

/// <summary>The provenance of a result file, read back to repeat its run.</summary>
internal sealed class RecordedRun(ConfigNode record)
{
    private static readonly string[] ModelKeys = ["name", "format-version", "terms", "phase"];

    /// <summary>Null where the file is no result of Eos.</summary>
    public static RecordedRun? Find(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
        {
            return null;
        }

        using var file = new PeekedStream(TextFiles.OpenRead(path));
        string? text = file.Start is [0x89, (byte)'H', (byte)'D', (byte)'F', ..]
            ? FromHdf5(path)
            : FromJson(path) ?? FromComments(file, path);
        if (text is null)
        {
            return null;
        }

        ConfigNode record = YamlReader.Read(text, $"{path} (provenance)");
        return record[Provenance.FirstKey] is { Number: Provenance.FormatVersion } && record["models"] is not null
            ? new(record)
            : throw new EosInputException(
                $"{path}: this version of Eos reads results of format {Provenance.FormatVersion}, with their models; this file is newer or damaged"
            );
    }

    /// <summary>Returns its models, and fills in whichever of composition, points and columns the settings leave open.</summary>
    public IReadOnlyList<ConfigNode> Repeat(Settings settings, TermCatalog catalog, Terminal terminal)
    {
        bool ownPoints = Provenance.PointKeys.Any(key => settings[key] is not null),
            ownComposition = settings["composition"] is not null || settings["input"] is not null;
        if (!ownComposition && record["composition"] is not null)
        {
            settings.Forbid("has no use: the composition comes from the result file, by mass", "number-fractions");
        }

        if (!ownComposition)
        {
            FillIn(settings, ["composition", .. Provenance.FractionKeys]);
        }

        if (!ownPoints)
        {
            FillIn(settings, [.. Provenance.PointKeys, .. Provenance.ColumnKeys, .. RecordedInput.Keys]);
            settings.RepeatedResult = record.Source.Name;
        }

        foreach ((ConfigNode name, ConfigNode version) in record["plugin-versions"]?.Mapping ?? [])
        {
            if (
                catalog.Plugins.FirstOrDefault(plugin => plugin.Name == name.Text) is { } loaded
                && loaded.Version != version.Text
            )
            {
                terminal.Warn(
                    $"{record.Source.Name}: it was made with {name.Text} {version.Text}, and this run has {loaded.Version}"
                );
            }
        }

        // No 'plugins' and no 'extends': a result file is data, and must not be able to run code.
        IReadOnlyList<ConfigNode> models = record["models"]!.List;
        foreach (ConfigNode model in models)
        {
            model.AllowKeys(ModelKeys);
        }

        return models;
    }

    private void FillIn(Settings settings, string[] keys)
    {
        foreach (string key in keys)
        {
            settings[key] ??= record[key];
        }
    }

    private static string? FromComments(Stream file, string path)
    {
        using var lines = new LineReader(file, path);
        var text = new StringBuilder();
        while (
            text.Length <= YamlLimits.Characters
            && lines.TryRead(out ReadOnlySpan<char> line)
            && line.StartsWith(text.Length == 0 ? $"# {Provenance.FirstKey}:" : "# ")
        )
        {
            text.Append(line[2..]).Append('\n');
        }

        return text.Length > 0 ? text.ToString() : null;
    }

    private static string? FromJson(string path)
    {
        using StreamReader file = TextFiles.Decode(TextFiles.OpenRead(path));
        if (file.Peek() != '{')
        {
            return null;
        }

        char[] start = new char[2 * YamlLimits.Characters];
        var json = new Utf8JsonReader(
            Terminal.Utf8.GetBytes(start, 0, file.ReadBlock(start)),
            isFinalBlock: false,
            default
        );
        try
        {
            return
                json.Read()
                && json.Read()
                && json.TokenType == JsonTokenType.PropertyName
                && json.ValueTextEquals(Provenance.Key)
                && json.Read()
                && json.TokenType == JsonTokenType.String
                ? json.GetString()
                : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            // A model in YAML's brace style starts the same way.
            return null;
        }
    }

    private static string FromHdf5(string path)
    {
        try
        {
            using var file = H5File.OpenRead(path);
            return file.Attribute(Provenance.Key).Read<string>();
        }
        catch (Exception e)
        {
            throw new EosInputException($"{path}: this HDF5 file is damaged or was not written by Eos ({e.Message})");
        }
    }
}
