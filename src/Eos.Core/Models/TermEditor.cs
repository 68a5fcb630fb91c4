using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Formulas;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>Switches a draft's terms on and off, sets their keys, and adds those that are formulas.</summary>
internal sealed class TermEditor(ModelDraft draft)
{
    private const int MostFormulas = 20;

    private IEnumerable<ModelTerm> Formulas =>
        draft.Terms.Concat(draft.IdleFormulas).Where(term => term.Choices.Definition is not null);

    public void SetOption(ConfigNode name, ConfigNode option, ConfigNode value)
    {
        bool startsFormula = StartsFormula(name, [option]);
        ModelTerm term = startsFormula ? NewFormula(name) : Known(name);
        if (!startsFormula && !draft.Terms.Contains(term))
        {
            throw name.Error($"the term {term.Id} is off in this model; first set {term.Id}=on");
        }

        Put(With(term, option, value));
    }

    public void SetTerm(ConfigNode name, ConfigNode options)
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
            entries = [.. entries.OrderBy(entry => entry.Key.Text != FormulaSet.CoefficientsKey)];
        }

        foreach ((ConfigNode key, ConfigNode value) in entries)
        {
            term = With(term, key, value);
        }

        Put(term);
    }

    private ModelTerm With(ModelTerm term, ConfigNode key, ConfigNode value)
    {
        ModelTerm changed = term.With(key, value, draft.Catalog);
        if (Wording.InAnyCase(key.Text, changed.Options.Keys) is { } option)
        {
            draft.OwnKeys.Add((term.Id, option));
        }

        return changed;
    }

    /// <summary>The term as the model has or had it; otherwise a plugin's, at its defaults.</summary>
    private ModelTerm Known(ConfigNode name)
    {
        if (FormulaNamed(name) is { } formula)
        {
            return formula;
        }

        (Plugin plugin, TermDescription description) = draft.Catalog.Find(
            name,
            Formulas.Select(term => term.Description)
        );
        return draft.Terms.Find(term => term.Id == description.Id) ?? ModelTerm.WithDefaults(plugin, description);
    }

    private ModelTerm? FormulaNamed(ConfigNode name) =>
        Formulas.FirstOrDefault(term => term.Id.Equals(name.Text, StringComparison.OrdinalIgnoreCase));

    private TermDescription? PluginTermNamed(ConfigNode name) =>
        draft.Catalog.Terms.FirstOrDefault(term => term.Id.Equals(name.Text, StringComparison.OrdinalIgnoreCase));

    /// <summary>A plugin's own option of the name 'formula' wins.</summary>
    private bool StartsFormula(ConfigNode name, IEnumerable<ConfigNode> keys) =>
        keys.Any(key => key.Text.Equals(FormulaSet.FormulaKey, StringComparison.OrdinalIgnoreCase))
        && FormulaNamed(name) is null
        && PluginTermNamed(name)?.Options.Any(option => option.Name == FormulaSet.FormulaKey) != true;

    /// <summary>Under the id of a plugin's term, a formula takes that term's place, phase, role and scale.</summary>
    private ModelTerm NewFormula(ConfigNode name)
    {
        string id = name.Text.ToLowerInvariant();
        if (!PluginLoader.IsName(id))
        {
            throw name.Error(
                $"{Wording.Quote(name.Text)} cannot name a term; use letters, digits and hyphens, and not 'phase'"
            );
        }

        if (Formulas.Count() == MostFormulas)
        {
            throw name.Error($"a model may have {MostFormulas} terms that are formulas");
        }

        // What a file gave the old term goes with it, but a setting was meant for this very run.
        string scale = $"{id}.{TermChoices.ScaleOfAnyTerm.Name}=";
        bool IsLost(string edit) =>
            edit.StartsWith($"{id}.", StringComparison.Ordinal) && !edit.StartsWith(scale, StringComparison.Ordinal);
        if (draft.Edits.Find(IsLost) is { } lost)
        {
            throw name.Error($"{Wording.Quote(lost)} has no use, since a formula takes the place of {id}");
        }

        TermDescription? replaced = PluginTermNamed(name);
        var definition = new FormulaDefinition(id, new(name))
        {
            Phase = replaced?.Phase ?? TermPhase.Both,
            Role = replaced?.Role,
        };
        return new(TermChoices.Of(definition, scale: draft.Terms.Find(term => term.Id == id)?.Choices.Scale ?? 1));
    }

    private void Put(ModelTerm term)
    {
        draft.IdleFormulas.RemoveAll(idle => idle.Id == term.Id);
        int index = draft.Terms.FindIndex(old => old.Id == term.Id);
        if (index < 0)
        {
            draft.Terms.Add(term);
        }
        else
        {
            draft.Terms[index] = term;
        }
    }

    private void SwitchOff(ModelTerm term)
    {
        if (draft.Terms.Remove(term) && term.Choices.Definition is not null)
        {
            draft.IdleFormulas.Add(term);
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
