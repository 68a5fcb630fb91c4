using Eos.Common.Config;
using Eos.Evaluation;
using Eos.Formulas;
using Eos.Models;

namespace Eos;

/// <summary>A choice of terms, their options and a phase rule. It is immutable.</summary>
public sealed class Model
{
    private readonly ModelDraft _choices;

    internal Model(string name, ModelDraft draft, string? baseName = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        BaseName = baseName ?? name;
        _choices = draft.Copy();
        Terms = _choices.Terms.AsReadOnly();
        if (ModelConsistency.Error(Terms, Phase) is { } error)
        {
            throw new EosInputException($"model {name}: {error}");
        }
    }

    /// <summary>The names of the models that come with Eos.</summary>
    public static IReadOnlyList<string> Names { get; } = NamedModels.List();

    /// <summary>The model's name: that of its file.</summary>
    public string Name { get; }

    /// <summary>The name of the model that <see cref="Edits"/> were made to. Only a variant has another.</summary>
    public string BaseName { get; }

    /// <summary>The settings, such as <c>radiation=on</c>, that were applied since it was read or named.</summary>
    public IReadOnlyList<string> Edits => _choices.Edits.AsReadOnly();

    /// <summary>What its file says about it.</summary>
    public string Description => _choices.Description;

    /// <summary>Doubtful choices in the model, and plugins that could not be loaded.</summary>
    public IReadOnlyList<string> Warnings =>
        [.. Catalog.Problems, .. ModelConsistency.Warnings(_choices).Select(warning => $"model {Name}: {warning}")];

    /// <summary>Its terms, with their options.</summary>
    public IReadOnlyList<ModelTerm> Terms { get; }

    /// <summary>How it chooses between liquid and crystal.</summary>
    public PhaseRule Phase => _choices.Phase;

    /// <summary>The terms that it could have: the catalog that it was given, and the plugins that it names.</summary>
    public TermCatalog Catalog => _choices.Catalog;

    /// <summary>The files that it was read from.</summary>
    public IReadOnlyList<string> Files => _choices.Files.AsReadOnly();

    /// <summary>What one of <see cref="Names"/> says about itself. No plugin is loaded.</summary>
    /// <exception cref="EosInputException">The name is unknown.</exception>
    public static string DescriptionOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string known = ConfigNode.Of("model", name).OneOf("model", Names);
        return YamlReader.ReadFile(NamedModels.PathOf(known))["description"]?.Text ?? "";
    }

    /// <summary>Reads a named model or a YAML file.</summary>
    /// <param name="nameOrPath">One of <see cref="Names"/>, or a path.</param>
    /// <param name="catalog">Where to find the terms; <see cref="TermCatalog.Standard"/> unless given.</param>
    /// <exception cref="EosInputException">The model is unknown or invalid.</exception>
    public static Model Load(string nameOrPath, TermCatalog? catalog = null)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        ConfigNode reference = ConfigNode.Of("model", nameOrPath);
        return new(NamedModels.NameOf(reference), ModelDraft.Empty(catalog).Extend(reference));
    }

    /// <summary>Reads a model from YAML text. Paths in it start from the current folder.</summary>
    /// <param name="yaml">What a model file would hold.</param>
    /// <param name="catalog">Where to find the terms; <see cref="TermCatalog.Standard"/> unless given.</param>
    /// <exception cref="EosInputException">The model is invalid.</exception>
    public static Model Parse(string yaml, TermCatalog? catalog = null)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return new("custom", ModelDraft.Empty(catalog).Apply(YamlReader.Read(yaml, "YAML")));
    }

    /// <summary>
    /// A copy with settings such as <c>polarization-crystal.q=pc2000</c>, <c>radiation=on</c> or
    /// <c>phase.rule=liquid</c>.
    /// </summary>
    /// <exception cref="EosInputException">A setting is unknown, or the result is inconsistent.</exception>
    public Model With(params string[] settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ModelDraft edited = _choices.Copy().Set(settings.Select(setting => ConfigNode.Of("setting", setting)));
        return new(Name, edited, BaseName);
    }

    /// <summary>A copy under another name. Names tell models apart in a comparison.</summary>
    public Model Named(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        ModelDraft renamed = _choices.Copy();
        renamed.Edits.Clear();
        return new(name, renamed);
    }

    /// <summary>Prepares the model for nuclides given by name, such as <c>c12</c>.</summary>
    /// <exception cref="EosInputException">A nuclide is unknown.</exception>
    public EquationOfState Bind(params string[] nuclides)
    {
        ArgumentNullException.ThrowIfNull(nuclides);
        return Bind([.. nuclides.Select(Nuclides.Parse)]);
    }

    /// <summary>Prepares the model for species of any charge and mass.</summary>
    /// <exception cref="EosInputException">A species is not physical, or two have one name.</exception>
    public EquationOfState Bind(IReadOnlyList<Species> species)
    {
        ArgumentNullException.ThrowIfNull(species);
        return new(new BoundModel(this, species));
    }

    /// <summary>
    /// The model with every option spelled out, and the coefficients that were set. <see cref="Parse"/> reads it back.
    /// </summary>
    public string ToYaml()
    {
        List<string> lines = [$"format-version: {YamlReader.FormatVersion}", "terms:"];
        lines.AddRange(Terms.Select(term => $"  {FlowYaml.Key(term.Id)}: {FlowYaml.Mapping(term.Entries)}"));
        IEnumerable<YamlEntry> phase = Phase.Settings.Select(each => new YamlEntry(
            each.Key,
            FlowYaml.Scalar(each.Value)
        ));
        lines.Add($"phase: {FlowYaml.Mapping(phase)}");
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>One term alone, held in its phase.</summary>
    internal Model Only(ModelTerm term)
    {
        var draft = new ModelDraft(Catalog)
        {
            Phase = new(term.Description.Phase == TermPhase.Solid ? PhaseCriterion.Solid : PhaseCriterion.Liquid),
        };
        draft.Terms.Add(term);
        return new(term.Id, draft);
    }
}
