using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Formulas;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>A term as a model has it: with a value for every option and coefficient.</summary>
public sealed class ModelTerm
{
    internal ModelTerm(TermChoices choices) => Choices = choices;

    /// <summary>The name that models use.</summary>
    public string Id => Description.Id;

    /// <summary>The plugin that it comes from. For a formula, that is the library itself.</summary>
    public Plugin Plugin => Choices.Plugin;

    /// <summary>What the plugin or the model file says about it.</summary>
    public TermDescription Description => Choices.Description;

    /// <summary>Each option's value in a model file. A part that a formula fills has <c>formula</c>.</summary>
    public IReadOnlyDictionary<string, string> Options => Choices.Options;

    /// <summary>The value of each coefficient that it has under those options, with <c>scale</c>.</summary>
    public IReadOnlyDictionary<string, double> Coefficients => Choices.Coefficients;

    /// <summary>Those of its plugin's coefficients that the model leaves at their defaults.</summary>
    public IReadOnlyDictionary<string, double> DefaultCoefficients =>
        Coefficients.Where(each => IsDefault(each.Key)).ToDictionary();

    /// <summary>Its own plugin, then those whose functions fill its parts.</summary>
    public IReadOnlyList<Plugin> Plugins =>
        [Plugin, .. Choices.Parts.Values.OfType<PartFilling.FromPlugin>().Select(filling => filling.Plugin)];

    internal TermChoices Choices { get; }

    internal string Title =>
        Choices.Definition is null ? $"the term {Id} of the plugin {Plugin.Name}" : $"the formula of the term {Id}";

    /// <summary>Its keys in a model file. A coefficient at its default is left out, to follow the fit.</summary>
    internal IEnumerable<YamlEntry> Entries =>
        [
            .. Choices.Definition?.Entries ?? [],
            .. Options.Keys.Select(option => new YamlEntry(option, YamlOf(option))),
            .. Choices.SetCoefficients.Select(each => YamlEntry.OfNumber(each.Key, each.Value)),
        ];

    private TermOptions Given => new(Options, Coefficients, Choices.Parts.Keys.ToDictionary(part => part, FunctionOf));

    /// <summary>What to cite for it under its options, each on one line.</summary>
    /// <exception cref="EosException">Its plugin failed to say.</exception>
    [Experimental(FrontEnd.Only)]
    public IReadOnlyList<string> Papers()
    {
        if (Choices.Scale == 0)
        {
            return [];
        }

        List<string> papers = OwnPapers();

        // An outside function has no citation: its summary says where it comes from.
        foreach ((Plugin plugin, FunctionDescription function) in Choices.Parts.Values.OfType<PartFilling.FromPlugin>())
        {
            papers.Add($"The function {function.Name} of the plugin {plugin.Name} ({function.Summary})");
        }

        return [.. papers.Where(paper => !string.IsNullOrWhiteSpace(paper)).Select(Wording.OnOneLine).Distinct()];
    }

    internal static ModelTerm WithDefaults(Plugin plugin, TermDescription description) => new(new(plugin, description));

    /// <param name="key">An option, a coefficient or a key of a formula.</param>
    /// <param name="value">Its value.</param>
    /// <param name="catalog">Where to find other plugins' functions for a part.</param>
    internal ModelTerm With(ConfigNode key, ConfigNode value, TermCatalog? catalog = null) =>
        new(Choices.With(key, value, catalog));

    /// <summary>Why its choices cannot work together, or null.</summary>
    /// <exception cref="EosInputException">A formula has a fault, which is reported at its place.</exception>
    internal string? Conflict()
    {
        if (Choices.SetCoefficients.Keys.FirstOrDefault(name => !Coefficients.ContainsKey(name)) is { } lacking)
        {
            string under = string.Join(", ", Options.Select(option => $"{option.Key}={option.Value}"));
            string present = string.Join(", ", Coefficients.Keys);
            return $"it has no coefficient {lacking} under {under}; there it has {present}";
        }

        TermOptions given = Given;

        // A formula's names are the same for any species, so one serves to check them.
        if (Choices.Definition is not null)
        {
            Description.Create(given, [Nuclides.Parse("c12")]);
        }

        return Description.Conflict?.Invoke(given);
    }

    /// <summary>Why an option has no effect beside the others, or null.</summary>
    internal string? WhyUnused(TermOption option) => Description.WhyUnused?.Invoke(Given, option.Name);

    /// <summary>The term as it is, then with each other value of each option in turn, leaving out conflicts.</summary>
    internal IEnumerable<(string Setting, ModelTerm Term)> Variants(TermCatalog? catalog = null)
    {
        yield return ("", this);
        foreach (TermOption option in Description.Options)
        {
            IReadOnlyList<string> values = catalog?.ValuesOf(Description, option) ?? option.Values;
            foreach (string value in values.Where(value => value != Options[option.Name]))
            {
                ModelTerm changed = With(ConfigNode.Of(Id, option.Name), ConfigNode.Of(Id, value), catalog);
                if (changed.Conflict() is null)
                {
                    yield return ($"{option.Name}={value}", changed);
                }
            }
        }
    }

    internal IFreeEnergyTerm Bind(IReadOnlyList<Species> species)
    {
        try
        {
            TermOptions given = Given;
            IFreeEnergyTerm term = Description.Create(given, species);
            TermTraits ofParts = TermTraits.None;
            foreach (string part in Choices.Parts.Keys)
            {
                ofParts |= given.Function(part)!.Traits;
            }

            return Choices.Scale == 1 && ofParts == TermTraits.None
                ? term
                : new AdjustedTerm(term, Choices.Scale, ofParts);
        }
        catch (Exception e) when (e is not EosInputException || Choices.Definition is null)
        {
            string names = string.Join(", ", species.Select(each => each.Name));
            throw new EosException($"{Title} could not be set up for {names}: {e.Message}", e);
        }
    }

    private List<string> OwnPapers()
    {
        if (Choices.Definition is { Citation: null })
        {
            return [];
        }

        try
        {
            return [.. Description.Papers?.Invoke(Given) ?? Description.Citation.Split(';')];
        }
        catch (Exception e)
        {
            throw new EosException($"{Title} could not list its papers: {e.Message}", e);
        }
    }

    private bool IsDefault(string name) =>
        Choices.Definition is null
        && !Choices.SetCoefficients.ContainsKey(name)
        && Description.Coefficients.Any(own => own.Name == name);

    private IPartFunction FunctionOf(string part) =>
        Choices.Parts[part].Bind(Description.Options.First(option => option.Name == part));

    private string YamlOf(string option) =>
        Choices.FormulaOf(option) is { } formulas
            ? FlowYaml.Mapping(formulas.Entries)
            : FlowYaml.Scalar(Options[option]);
}
