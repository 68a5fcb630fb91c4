using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Formulas;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>A model while its files and settings are applied. Only the finished one has to be consistent.</summary>
internal sealed class ModelDraft(TermCatalog catalog)
{
    public static readonly string[] Keys = ["format-version", "description", "extends", "plugins", "terms", "phase"];

    private readonly List<string> _reading = [];

    // A formula that is switched off is kept, so that it can be switched on again.
    private readonly List<ModelTerm> _idleFormulas = [];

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

    private IEnumerable<ModelTerm> Formulas =>
        Terms.Concat(_idleFormulas).Where(term => term.Choices.Definition is not null);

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
        copy._idleFormulas.AddRange(_idleFormulas);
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
            if (HoldsSeveralSettings(value.Scalar!))
            {
                throw setting.Error($"{Wording.Quote(setting.Text)} holds several settings; give each on its own");
            }

            switch (target.Text.Split('.', 2))
            {
                case [string first, string key] when first.Equals("phase", StringComparison.OrdinalIgnoreCase):
                    SetPhase(target.Part(key), value);
                    break;
                case [string id, string option]:
                    // In term.q.formula=…, the keys after the first lead down to the value.
                    string[] keys = option.Split('.');
                    ConfigNode nested = keys.Skip(1).Reverse().Aggregate(value, (inner, key) => inner.Under(key));
                    SetOption(target.Part(id), target.Part(keys[0]), nested);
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

    /// <summary>A formula may hold commas and signs such as &lt;=, but no plain equals sign.</summary>
    private static bool HoldsSeveralSettings(string value) =>
        value.Contains(',')
        && value.Replace("<=", "", StringComparison.Ordinal).Replace(">=", "", StringComparison.Ordinal).Contains('=');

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
        bool startsFormula = StartsFormula(name, [option]);
        ModelTerm term = startsFormula ? NewFormula(name) : Known(name);
        if (!startsFormula && !Terms.Contains(term))
        {
            throw name.Error($"the term {term.Id} is off in this model; first set {term.Id}=on");
        }

        Put(term.With(option, value, Catalog));
    }

    private void SetTerm(ConfigNode name, ConfigNode options)
    {
        bool startsFormula = StartsFormula(name, options.Entries?.Select(entry => entry.Key) ?? []);
        ModelTerm term = startsFormula ? NewFormula(name) : Known(name);
        bool isSwitch = options.Scalar is not null && !options.IsNull;
        if (isSwitch && options.AsSwitch is null)
        {
            throw NotASwitch(term.Description, options);
        }

        if (options.AsSwitch == false)
        {
            SwitchOff(term);
            return;
        }

        IReadOnlyList<(ConfigNode Key, ConfigNode Value)> entries = isSwitch ? [] : options.MappingInAnyCase();
        if (term.Choices.Definition is not null)
        {
            // A formula's coefficients must be declared before they are set.
            entries = [.. entries.OrderBy(entry => entry.Key.Text != FormulaDefinition.CoefficientsKey)];
        }

        foreach ((ConfigNode key, ConfigNode value) in entries)
        {
            term = term.With(key, value, Catalog);
        }

        Put(term);
    }

    /// <summary>The term as the model has or had it; otherwise a plugin's, at its defaults.</summary>
    private ModelTerm Known(ConfigNode name)
    {
        if (FormulaNamed(name) is { } formula)
        {
            return formula;
        }

        (Plugin plugin, TermDescription description) = Catalog.Find(name, Formulas.Select(term => term.Description));
        return Terms.Find(term => term.Id == description.Id) ?? ModelTerm.WithDefaults(plugin, description);
    }

    private ModelTerm? FormulaNamed(ConfigNode name) =>
        Formulas.FirstOrDefault(term => term.Id.Equals(name.Text, StringComparison.OrdinalIgnoreCase));

    private TermDescription? PluginTermNamed(ConfigNode name) =>
        Catalog.Terms.FirstOrDefault(term => term.Id.Equals(name.Text, StringComparison.OrdinalIgnoreCase));

    /// <summary>A plugin's own option of the name 'formula' wins.</summary>
    private bool StartsFormula(ConfigNode name, IEnumerable<ConfigNode> keys) =>
        keys.Any(key => key.Text.Equals(FormulaSet.FormulaKey, StringComparison.OrdinalIgnoreCase))
        && FormulaNamed(name) is null
        && PluginTermNamed(name)?.Options.Any(option => option.Name == FormulaSet.FormulaKey) != true;

    /// <summary>Under the id of a plugin's term, a formula takes that term's place, phase and role.</summary>
    private ModelTerm NewFormula(ConfigNode name)
    {
        string id = name.Text.ToLowerInvariant();
        if (!PluginLoader.IsName(id))
        {
            throw name.Error(
                $"{Wording.Quote(name.Text)} cannot name a term; use letters, digits and hyphens, and not 'phase'"
            );
        }

        TermDescription? replaced = PluginTermNamed(name);
        var definition = new FormulaDefinition(id, new(name))
        {
            Phase = replaced?.Phase ?? TermPhase.Both,
            Role = replaced?.Role,
        };
        return new(TermChoices.Of(definition));
    }

    private void Put(ModelTerm term)
    {
        _idleFormulas.RemoveAll(idle => idle.Id == term.Id);
        int index = Terms.FindIndex(old => old.Id == term.Id);
        if (index < 0)
        {
            Terms.Add(term);
        }
        else
        {
            Terms[index] = term;
        }
    }

    private void SwitchOff(ModelTerm term)
    {
        if (Terms.Remove(term) && term.Choices.Definition is not null)
        {
            _idleFormulas.Add(term);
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
