using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>A model while its files and settings are applied. Only the finished one has to be consistent.</summary>
internal sealed class ModelDraft(TermCatalog catalog)
{
    public static readonly string[] Keys = ["format-version", "description", "extends", "plugins", "terms", "phase"];

    private readonly List<string> _reading = [];

    public TermCatalog Catalog { get; private set; } = catalog;

    public string Description { get; private set; } = "";

    public List<ModelTerm> Terms { get; } = [];

    public PhaseRule Phase { get; set; } = new();

    /// <summary>Whether the user's model starts from nothing, perhaps by mistake.</summary>
    public bool LacksExtends { get; set; }

    public bool StatesPhaseRule { get; private set; }

    /// <summary>Every file read, so that no output replaces one.</summary>
    public List<string> Files { get; } = [];

    /// <summary>The last setting of each key that was given to <see cref="Set"/>.</summary>
    public List<string> Edits { get; } = [];

    /// <summary>A model with no terms yet, which will take each plugin as its files are now.</summary>
    public static ModelDraft Empty(TermCatalog? catalog) => new(catalog?.WithLatestBuilds() ?? TermCatalog.Standard);

    public ModelDraft Copy()
    {
        var copy = new ModelDraft(Catalog)
        {
            Description = Description,
            Phase = Phase,
            LacksExtends = LacksExtends,
            StatesPhaseRule = StatesPhaseRule,
        };
        copy.Terms.AddRange(Terms);
        copy.Files.AddRange(Files);
        copy.Edits.AddRange(Edits);
        return copy;
    }

    /// <summary>Applies a named model, or a model file.</summary>
    public ModelDraft Extend(ConfigNode reference)
    {
        string? name = NamedModels.Find(reference);
        if (name is null && !File.Exists(reference.Path))
        {
            throw NamedModels.Unknown(reference);
        }

        string path = name is null ? reference.Path : NamedModels.PathOf(name);
        string full = Path.GetFullPath(path);
        if (_reading.Contains(full) || _reading.Count > YamlLimits.Depth)
        {
            throw reference.Error(
                $"'extends' forms a cycle: {string.Join(" → ", _reading.Append(full).Select(Path.GetFileName))}"
            );
        }

        _reading.Add(full);
        Files.Add(full);
        Apply(YamlReader.ReadFile(path));
        _reading.Remove(full);
        if (name is not null)
        {
            LacksExtends = false;
        }

        return this;
    }

    public ModelDraft Apply(ConfigNode written, params string[] otherKeys)
    {
        RefuseMisplacedKeys(written);
        ConfigNode file = written.AllowKeys([.. Keys, .. otherKeys]);
        foreach (ConfigNode folder in file["plugins"]?.List ?? [])
        {
            string path = folder.Path;
            Catalog = folder.Blame(() => Catalog.With(path));
        }

        LacksExtends = file["extends"] is null;
        if (file["extends"] is { } parent)
        {
            Extend(parent);
        }

        Description = file["description"]?.Text ?? "";
        foreach ((ConfigNode id, ConfigNode options) in file["terms"]?.MappingInAnyCase() ?? [])
        {
            SetTerm(id, options);
        }

        if (
            file["phase"] is { Scalar: { } word } phase
            && Wording.InAnyCase(word, PhaseRule.CriterionNames) is { } rule
        )
        {
            throw phase.Error($"'phase' has keys of its own; write 'phase: {{ rule: {rule} }}'");
        }

        foreach ((ConfigNode key, ConfigNode value) in file["phase"]?.MappingInAnyCase() ?? [])
        {
            SetPhase(key, value);
        }

        return this;
    }

    /// <summary>Applies <c>term.option=value</c>, <c>term=on|off</c> or <c>phase.key=value</c>.</summary>
    public ModelDraft Set(IEnumerable<ConfigNode> settings)
    {
        foreach (ConfigNode setting in settings)
        {
            (ConfigNode target, ConfigNode value) = setting.Assignment(
                "term.option=value, term=on, term=off or phase.key=value"
            );
            if (value.Scalar!.Contains(',') && value.Scalar.Contains('='))
            {
                throw setting.Error($"{Wording.Quote(setting.Text)} holds several settings; give each on its own");
            }

            switch (target.Text.Split('.', 2))
            {
                case [string first, string key] when first.Equals("phase", StringComparison.OrdinalIgnoreCase):
                    SetPhase(target.Part(key), value);
                    break;
                case [string id, string option]:
                    SetOption(target.Part(id), target.Part(option), value);
                    break;
                default:
                    SetTerm(target, value.Part(value.Text));
                    break;
            }

            string start = $"{target.Text.ToLowerInvariant()}=";
            Edits.RemoveAll(edit => edit.StartsWith(start, StringComparison.Ordinal));
            Edits.Add(start + value.Text);
        }

        return this;
    }

    /// <summary>A term or a key of the phase rule that lost its indentation is no unknown word.</summary>
    private void RefuseMisplacedKeys(ConfigNode file)
    {
        foreach ((ConfigNode key, _) in file.Mapping)
        {
            if (Keys.Contains(key.Text))
            {
                continue;
            }

            if (Catalog.Terms.Any(term => term.Id == key.Text))
            {
                throw key.Error($"{key.Text} is a term; indent it under 'terms:'");
            }

            if (PhaseRule.Meanings.ContainsKey(key.Text) && file["phase"] is not null)
            {
                throw key.Error($"'{key.Text}' belongs to the phase rule; indent it under 'phase:'");
            }
        }
    }

    private void SetPhase(ConfigNode key, ConfigNode value)
    {
        Phase = Phase.With(key, value);
        StatesPhaseRule |= key.Text.Equals("rule", StringComparison.OrdinalIgnoreCase);
    }

    private void SetOption(ConfigNode name, ConfigNode option, ConfigNode value)
    {
        string id = Catalog.Find(name).Term.Id;
        int index = Terms.FindIndex(term => term.Id == id);
        if (index < 0)
        {
            throw name.Error($"the term {id} is off in this model; first set {id}=on");
        }

        Terms[index] = Terms[index].With(option, value);
    }

    private void SetTerm(ConfigNode name, ConfigNode options)
    {
        (Plugin plugin, TermDescription description) = Catalog.Find(name);
        bool isSwitch = options.Scalar is not null && !options.IsNull;
        if (isSwitch && options.AsSwitch is null)
        {
            throw NotASwitch(description, options);
        }

        if (options.AsSwitch == false)
        {
            Terms.RemoveAll(term => term.Id == description.Id);
            return;
        }

        if (!Terms.Exists(term => term.Id == description.Id))
        {
            Terms.Add(ModelTerm.WithDefaults(plugin, description));
        }

        int index = Terms.FindIndex(term => term.Id == description.Id);
        foreach ((ConfigNode key, ConfigNode value) in isSwitch ? [] : options.MappingInAnyCase())
        {
            Terms[index] = Terms[index].With(key, value);
        }
    }

    private static EosInputException NotASwitch(TermDescription term, ConfigNode value)
    {
        string problem = $"expected on, off or the options of {term.Id}, found {Wording.Quote(value.Text)}";
        TermOption? owner = term.Options.FirstOrDefault(option =>
            Wording.InAnyCase(value.Text, option.Values) is not null
        );
        bool isInFile = value.Source.Text is not null;
        if (owner is not null)
        {
            string mended = isInFile ? $"{{ {owner.Name}: {value.Text} }}" : $"{term.Id}.{owner.Name}={value.Text}";
            return value.Error($"{problem}. Did you mean '{mended}'?");
        }

        if (isInFile && YamlSyntaxErrors.Advice(value.Text) is { } advice)
        {
            return value.Error($"{problem}: {advice}");
        }

        return value.Error(problem);
    }
}
