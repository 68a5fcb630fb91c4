using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>A term as a model has it: with a value for every option.</summary>
internal sealed record ModelTerm(
    Plugin Plugin,
    TermDescription Description,
    IReadOnlyDictionary<string, string> Options
)
{
    public string Id => Description.Id;

    public string Title => $"the term {Id} of the plugin {Plugin.Name}";

    public static ModelTerm WithDefaults(Plugin plugin, TermDescription description) =>
        new(plugin, description, description.Options.ToDictionary(option => option.Name, option => option.Values[0]));

    public ModelTerm With(ConfigNode key, ConfigNode value)
    {
        string name = key.OneOf($"{Id} option", Options.Keys);
        TermOption option = Description.Options.First(candidate => candidate.Name == name);
        string text =
            option.IsNumber ? (value.AsSwitch == false ? TermOption.Off : NumberText.Exact(value.PositiveNumber))
            : option.IsSwitch ? (value.Switch ? "true" : "false")
            : value.OneOf($"{Id}.{name} value", option.Values);
        return this with { Options = new Dictionary<string, string>(Options) { [name] = text } };
    }

    /// <summary>The term as it is, then with each other value of each option in turn, leaving out conflicts.</summary>
    public IEnumerable<(string Setting, ModelTerm Term)> Variants() =>
        [
            ("", this),
            .. from option in Description.Options
            from value in option.Values
            let changed = With(ConfigNode.Of(Id, option.Name), ConfigNode.Of(Id, value))
            where value != Options[option.Name] && Description.Conflict?.Invoke(new(changed.Options)) is null
            select ($"{option.Name}={value}", changed),
        ];

    public IFreeEnergyTerm Bind(IReadOnlyList<Species> species)
    {
        try
        {
            return Description.Create(new(Options), species);
        }
        catch (Exception e)
        {
            throw new EosException(
                $"{Title} could not be set up for {string.Join(", ", species.Select(s => s.Name))}: {e.Message}",
                e
            );
        }
    }
}
