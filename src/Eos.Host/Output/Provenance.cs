using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Host.Input;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Plugins;
using Eos.Tables;

namespace Eos.Host.Output;

/// <summary>What made a result, as YAML: versions, the resolved models, the composition and the points.</summary>
internal sealed class Provenance(string run, FileSource? input)
{
    public const string Key = "provenance",
        FirstKey = "eos-result";
    public const int FormatVersion = 1;

    /// <summary>The settings that choose a run's points and columns. They are recorded, and repeated together.</summary>
    public static readonly string[] PointKeys =
    [
        .. PointSettings.Coordinates.Select(coordinate => coordinate.Key),
        "species",
        "x",
        "input",
        "given",
        "guess",
        "map",
        "keep",
        "metals",
        "keep-going",
    ];

    public static readonly string[] ColumnKeys = ["columns", "by-term"],
        FractionKeys = ["number-fractions", "normalize"];

    public static string ProductVersion => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    /// <summary>All that is known so far.</summary>
    public string Text => run + input?.Fingerprint?.ToYaml();

    /// <summary>False until a piped input has been read to its end.</summary>
    public bool IsComplete => input is not { Fingerprint: null };

    public static Provenance Describe(string command, Settings settings, TableSubject subject)
    {
        IReadOnlyList<Model> models = subject.Models;
        Composition? composition = subject.Composition;
        var input = subject.Points as FileSource;
        IEnumerable<Plugin> plugins = models
            .SelectMany(model => model.Terms)
            .Select(term => term.Plugin)
            .DistinctBy(plugin => plugin.Path);
        List<string> lines =
        [
            $"{FirstKey}: {FormatVersion}",
            $"eos-version: {ProductVersion}",
            $"plugin-versions: {{ {string.Join(", ", plugins.Select(plugin => $"{Scalar(plugin.Name)}: {plugin.Version}"))} }}",
            $"command: {command}",
            "models:",
        ];
        foreach (Model model in models)
        {
            lines.AddRange([
                $"- name: {Scalar(model.Name)}",
                .. model.ToYaml().TrimEnd().Split('\n').Select(line => $"  {line}"),
            ]);
        }

        if (composition is not null)
        {
            lines.Add("composition:");
            lines.AddRange(
                composition.Species.Zip(composition.Fractions, (species, x) =>
                    $"  {Scalar(species.Name)}: {{ fraction: {NumberText.Exact(x)}, "
                    + $"Z: {NumberText.Exact(species.Z)}, A: {NumberText.Exact(species.A)}, spin-multiplicity: {NumberText.Exact(species.SpinMultiplicity)} }}"
                )
            );
        }

        string[] keys = [.. PointKeys, .. ColumnKeys, .. composition is null ? FractionKeys : []];
        lines.AddRange(
            keys.Where(key => settings[key] is not null)
                .Select(key =>
                    $"{key}: {(key == "input" && settings[key]!.Text != "-" ? Scalar(settings[key]!.Path) : Flow(settings[key]!, key != "map"))}"
                )
        );
        return new(string.Join('\n', lines) + "\n", input);
    }

    private static string Flow(ConfigNode node, bool splitAtCommas) =>
        node.Entries is { } entries
            ? $"{{ {string.Join(", ", entries.Select(entry => $"{Scalar(entry.Key.Text)}: {Flow(entry.Value, splitAtCommas)}"))} }}"
        : node.Items is not null || (splitAtCommas && node.Text.Contains(','))
            ? $"[ {string.Join(", ", (splitAtCommas ? node.CommaList : node.List).Select(item => Flow(item, splitAtCommas)))} ]"
        : Scalar(node.Text);

    /// <summary>Separators are escaped too: this text heads CSV files, where a cell of its own could be a formula.</summary>
    private static string Scalar(string text) =>
        char.IsAsciiLetterOrDigit(text[0])
        && text != "null"
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' or '_' or '/' or '=')
            ? text
            : $"\"{string.Concat(text.EnumerateRunes().Select(c => c.Value is >= ' ' and < 127 and not ('"' or '\\' or ',' or ';') ? $"{c}" : c.IsBmp ? $"\\u{c.Value:x4}" : $"\\U{c.Value:x8}"))}\"";
}
