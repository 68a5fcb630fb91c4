using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>A model while its files and settings are applied. Only the finished one has to be consistent.</summary>
internal sealed class ModelDraft(TermCatalog catalog)
{
    public static readonly string[] Keys = ["format-version", "description", "extends", "plugins", "terms", "phase"];

    private readonly List<string> _reading = [];

    public TermCatalog Catalog { get; private set; } = catalog;

    public string Description { get; private set; } = "";

    public List<ModelTerm> Terms { get; } = [];

    /// <summary>The formulas that are switched off, kept so that they can be switched on again.</summary>
    public List<ModelTerm> IdleFormulas { get; } = [];

    public PhaseRule Phase { get; set; } = new();

    /// <summary>Whether the user's model starts from nothing, perhaps by mistake.</summary>
    public bool LacksExtends { get; set; }

    public bool StatesPhaseRule { get; private set; }

    /// <summary>Every file read, so that no output replaces one.</summary>
    public List<string> Files { get; } = [];

    /// <summary>The last setting of each key that was given to <see cref="Set"/>.</summary>
    public List<string> Edits { get; } = [];

    /// <summary>The keys of terms that its own file or a setting gave, and that it did not just inherit.</summary>
    public HashSet<(string Term, string Key)> OwnKeys { get; } = [];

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
        copy.IdleFormulas.AddRange(IdleFormulas);
        copy.Files.AddRange(Files);
        copy.Edits.AddRange(Edits);
        copy.OwnKeys.UnionWith(OwnKeys);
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
            OwnKeys.Clear();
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
            OwnKeys.Clear();
        }

        Description = file["description"]?.Text ?? "";
        foreach ((ConfigNode id, ConfigNode options) in file["terms"]?.MappingInAnyCase() ?? [])
        {
            new TermEditor(this).SetTerm(id, options);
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
                    new TermEditor(this).SetOption(target.Part(id), target.Part(keys[0]), nested);
                    break;
                default:
                    new TermEditor(this).SetTerm(target, value.Part(value.Text));
                    break;
            }

            string start = $"{SettingKey.Of(target.Text, this).Full}=";
            Edits.RemoveAll(edit => edit.StartsWith(start, StringComparison.Ordinal));
            Edits.Add(start + value.Text);
        }

        return this;
    }

    /// <summary>A formula may hold commas and equals signs too, but no comma outside its brackets.</summary>
    private static bool HoldsSeveralSettings(string value)
    {
        int depth = 0;
        for (int at = 0; at < value.Length; at++)
        {
            char c = value[at];
            depth += c switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            if (c == ',' && depth == 0 && value.IndexOf('=', at) >= 0)
            {
                return true;
            }
        }

        return false;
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
}
