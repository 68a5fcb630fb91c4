using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>A term as a model has it: with a value for every option.</summary>
public sealed class ModelTerm
{
    private ModelTerm(Plugin plugin, TermDescription description, IReadOnlyDictionary<string, string> options)
    {
        Plugin = plugin;
        Description = description;
        Options = options;
    }

    /// <summary>The name that models use.</summary>
    public string Id => Description.Id;

    /// <summary>The plugin that it comes from.</summary>
    public Plugin Plugin { get; }

    /// <summary>What the plugin says about it.</summary>
    public TermDescription Description { get; }

    /// <summary>Each option's value, as a model file would have it.</summary>
    public IReadOnlyDictionary<string, string> Options { get; }

    internal string Title => $"the term {Id} of the plugin {Plugin.Name}";

    internal static ModelTerm WithDefaults(Plugin plugin, TermDescription description) =>
        new(plugin, description, description.Options.ToDictionary(option => option.Name, option => option.Values[0]));

    internal ModelTerm With(ConfigNode key, ConfigNode value)
    {
        string name = key.OneOf($"{Id} option", Options.Keys);
        TermOption option = Description.Options.First(candidate => candidate.Name == name);
        return new(Plugin, Description, new Dictionary<string, string>(Options) { [name] = Read(option, value) });
    }

    /// <summary>The term as it is, then with each other value of each option in turn, leaving out conflicts.</summary>
    internal IEnumerable<(string Setting, ModelTerm Term)> Variants()
    {
        yield return ("", this);
        foreach (TermOption option in Description.Options)
        {
            foreach (string value in option.Values.Where(value => value != Options[option.Name]))
            {
                ModelTerm changed = With(ConfigNode.Of(Id, option.Name), ConfigNode.Of(Id, value));
                if (Description.Conflict?.Invoke(new(changed.Options)) is null)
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
            return Description.Create(new(Options), species);
        }
        catch (Exception e)
        {
            string names = string.Join(", ", species.Select(each => each.Name));
            throw new EosException($"{Title} could not be set up for {names}: {e.Message}", e);
        }
    }

    private string Read(TermOption option, ConfigNode value)
    {
        if (option.IsNumber)
        {
            return value.AsSwitch == false ? TermOption.Off : NumberText.Exact(value.PositiveNumber);
        }

        if (option.IsSwitch)
        {
            return value.Switch ? "true" : "false";
        }

        return value.OneOf($"{Id}.{option.Name} value", option.Values);
    }
}
