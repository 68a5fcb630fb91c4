using System.Diagnostics.CodeAnalysis;
using System.Text;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Records;
using Eos.Models;
using Eos.Tables;

namespace Eos.Files;

/// <summary>What made a result, as YAML: versions, the resolved models, the composition and the points.</summary>
public sealed class Provenance
{
    /// <summary>Its name in a JSON or HDF5 file.</summary>
    internal const string Key = "provenance";

    /// <summary>Its first key, whose value is the version of the format.</summary>
    internal const string FirstKey = "eos-result";
    internal const int FormatVersion = 1;

    private readonly StringBuilder _text = new();
    private readonly InputFile? _input;

    /// <summary>
    /// Records the versions, the models and the composition. This is for a front end that goes on to add the settings
    /// as its user typed them; <see cref="Of"/> finds them by itself.
    /// </summary>
    /// <param name="subject">What the table is about.</param>
    /// <param name="command">The command of <c>eos</c> that makes such a table.</param>
    [Experimental(FrontEnd.Only)]
    public Provenance(TableSubject subject, string command)
    {
        Subject = subject;
        _input = subject.Points as InputFile;
        AddLine($"{FirstKey}: {FormatVersion}");
        AddLine($"eos-version: {ProductVersion}");
        AddPluginVersions(subject.Models);
        AddLine($"command: {YamlText.Scalar(command)}");
        if (subject.Kind == TableKind.Sensitivity)
        {
            AddLine("sensitivity: true");
        }

        if (subject.HasNearestStates)
        {
            AddLine("nearest: true");
        }

        AddModels(subject.Models);
        AddDefaultCoefficients(subject.Models);
        if (subject.Composition is { } composition)
        {
            AddComposition(composition);
        }
    }

    /// <summary>The YAML. It ends with the input's fingerprint, which a pipe has only once it has been read.</summary>
    public string Text => _text.ToString() + _input?.Fingerprint?.ToYaml();

    internal static string ProductVersion => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    internal TableSubject Subject { get; }

    /// <summary>False until a piped input has been read to its end.</summary>
    internal bool IsComplete => _input is not { Fingerprint: null };

    /// <summary>All that is needed to repeat a table with these columns.</summary>
    public static Provenance Of(TableSubject subject, IReadOnlyList<Column> columns)
    {
        ArgumentNullException.ThrowIfNull(subject);
        Require.NoNulls(columns);
        return SubjectSettings.Describe(subject, columns);
    }

    /// <summary>Records a setting, under its key in a study file.</summary>
    [Experimental(FrontEnd.Only)]
    public void Add(string key, InputText value) => AddSetting(key, ConfigNode.Of(value));

    /// <summary>Records a setting that is a list, under its key in a study file.</summary>
    [Experimental(FrontEnd.Only)]
    public void Add(string key, IEnumerable<InputText> values) =>
        AddSetting(key, new(new(key)) { Items = [.. values.Select(ConfigNode.Of)] });

    private void AddSetting(string key, ConfigNode value)
    {
        // A comma may be part of a path, or of the column in a map. Elsewhere it separates values.
        bool splitAtCommas = key is not ("input" or "map");
        AddLine($"{YamlText.Scalar(key)}: {YamlText.Flow(value, splitAtCommas)}");
    }

    private void AddPluginVersions(IReadOnlyList<Model> models)
    {
        IEnumerable<string> versions = models
            .SelectMany(model => model.Terms)
            .SelectMany(term => term.Plugins)
            .DistinctBy(plugin => plugin.Path)
            .Select(plugin => $"{YamlText.Scalar(plugin.Name)}: {plugin.Version}");
        AddLine($"plugin-versions: {YamlText.Mapping(versions)}");
    }

    private void AddModels(IReadOnlyList<Model> models)
    {
        AddLine("models:");
        foreach (Model model in models)
        {
            AddLine($"- name: {YamlText.Scalar(model.Name)}");
            foreach (string line in model.ToYaml().TrimEnd().Split('\n'))
            {
                AddLine($"  {line}");
            }
        }
    }

    /// <summary>They stand apart from the models, where they would no longer follow a change of fit.</summary>
    private void AddDefaultCoefficients(IReadOnlyList<Model> models)
    {
        AddLine("default-coefficients:");
        foreach (Model model in models)
        {
            IEnumerable<string> entries =
                from term in model.Terms
                from coefficient in term.DefaultCoefficients
                select $"{term.Id}.{coefficient.Key}: {NumberText.Exact(coefficient.Value)}";
            AddLine($"- {YamlText.Mapping(entries)}");
        }
    }

    private void AddComposition(Composition composition)
    {
        AddLine("composition:");
        foreach ((Species species, double fraction) in composition.Species.Zip(composition.Fractions))
        {
            string[] properties =
            [
                $"fraction: {NumberText.Exact(fraction)}",
                $"Z: {NumberText.Exact(species.Z)}",
                $"A: {NumberText.Exact(species.A)}",
                $"spin-multiplicity: {NumberText.Exact(species.SpinMultiplicity)}",
            ];
            AddLine($"  {YamlText.Scalar(species.Name)}: {YamlText.Mapping(properties)}");
        }
    }

    private void AddLine(string line) => _text.Append(line).Append('\n');
}
