using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Formulas;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>What a model has said about one term, and how each further key changes that.</summary>
internal sealed record TermChoices(Plugin Plugin, TermDescription Description)
{
    public static readonly TermCoefficient ScaleOfAnyTerm = new("scale", "multiplies the whole term", 1);

    /// <summary>Its keys, if a model defines it by a formula.</summary>
    public FormulaDefinition? Definition { get; private init; }

    public IReadOnlyDictionary<string, string> Options { get; private init; } =
        Description.Options.ToDictionary(option => option.Name, option => option.Values[0]);

    /// <summary>The coefficients that were set. The others follow the options.</summary>
    public IReadOnlyDictionary<string, double> SetCoefficients { get; private init; } =
        new Dictionary<string, double>();

    /// <summary>The options that have none of the term's own choices.</summary>
    public IReadOnlyDictionary<string, PartFilling> Parts { get; private init; } =
        new Dictionary<string, PartFilling>();

    /// <summary>Its own and its parts' coefficients, and <c>scale</c> unless it has something of that name.</summary>
    public IReadOnlyList<TermCoefficient> KnownCoefficients
    {
        get
        {
            List<TermCoefficient> known = [.. Description.Coefficients];
            foreach (string part in Parts.Keys)
            {
                known.AddRange(FormulaOf(part)?.Coefficients.Select(each => each.Describe($"{part}.")) ?? []);
            }

            return HasOwnScale ? known : [.. known, ScaleOfAnyTerm];
        }
    }

    /// <summary>The value of each coefficient that the term has under its options.</summary>
    public IReadOnlyDictionary<string, double> Coefficients
    {
        get
        {
            Dictionary<string, double> values = [];
            foreach (TermCoefficient coefficient in KnownCoefficients)
            {
                if (coefficient.DefaultUnder(Options) is double published)
                {
                    values[coefficient.Name] = SetCoefficients.GetValueOrDefault(coefficient.Name, published);
                }
            }

            return values;
        }
    }

    /// <summary>What the library multiplies the term by. A term's own <c>scale</c> is its own business.</summary>
    public double Scale => HasOwnScale ? 1 : SetCoefficients.GetValueOrDefault(ScaleOfAnyTerm.Name, 1);

    /// <summary>Its own formula, or those that fill its parts.</summary>
    public IEnumerable<FormulaSet> FormulaSets =>
        Definition is null
            ? Parts.Values.OfType<PartFilling.Written>().Select(part => part.Formulas)
            : [Definition.Formulas];

    private bool HasOwnScale =>
        Options.ContainsKey(ScaleOfAnyTerm.Name)
        || Description.Coefficients.Any(own => own.Name == ScaleOfAnyTerm.Name);

    public static TermChoices Of(FormulaDefinition definition, double scale)
    {
        Dictionary<string, double> set = scale == 1 ? [] : new() { [ScaleOfAnyTerm.Name] = scale };
        return new(Plugin.OfFormulas, definition.Describe()) { Definition = definition, SetCoefficients = set };
    }

    /// <summary>The formula that fills a part, if one does.</summary>
    public FormulaSet? FormulaOf(string part) => (Parts.GetValueOrDefault(part) as PartFilling.Written)?.Formulas;

    /// <summary>The same term, whose formulas report each run.</summary>
    public TermChoices Watched(FormulaWatch watch)
    {
        if (Definition is not null)
        {
            return WithDefinition(Definition with { Formulas = Definition.Formulas with { Watch = watch } });
        }

        PartFilling Watch(string part) =>
            FormulaOf(part) is { } formulas ? new PartFilling.Written(formulas with { Watch = watch }) : Parts[part];
        return this with { Parts = Parts.Keys.ToDictionary(part => part, Watch) };
    }

    public TermChoices With(ConfigNode key, ConfigNode value, TermCatalog? catalog)
    {
        string[] keys =
        [
            .. Definition is null ? [] : FormulaDefinition.Keys,
            .. Options.Keys,
            .. KnownCoefficients.Select(coefficient => coefficient.Name).Where(name => !name.Contains('.')),
        ];
        string name = Definition is null
            ? key.OneOf($"{Description.Id} option", keys)
            : KeyOfFormula(key, keys, Description.Id);
        if (Description.Options.FirstOrDefault(option => option.Name == name) is { } chosen)
        {
            return chosen.Variables.Count > 0
                ? WithPart(chosen, value, catalog)
                : WithOption(name, Read(chosen, value));
        }

        // A formula's own coefficients are part of its definition.
        if (Definition is not null && (HasOwnScale || name != ScaleOfAnyTerm.Name))
        {
            return WithDefinition(Definition.With(name, value));
        }

        double number = Read(KnownCoefficients.First(coefficient => coefficient.Name == name), value);
        return this with { SetCoefficients = new Dictionary<string, double>(SetCoefficients) { [name] = number } };
    }

    private static string KeyOfFormula(ConfigNode key, string[] keys, string path)
    {
        string declare = key.Source.Text is null ? $"as {path}.coefficients.{key.Text}=…" : "under 'coefficients'";
        string advice = Vocabulary.IsName(key.Text) ? $". A new coefficient is declared {declare}" : "";
        return Wording.InAnyCase(key.Text, keys)
            ?? throw key.Error(Wording.Unknown($"{path} key", key.Text, keys) + advice);
    }

    private TermChoices WithDefinition(FormulaDefinition changed)
    {
        TermChoices next = this with { Definition = changed, Description = changed.Describe() };

        // A formula's own 'scale' takes the place of any that was set before.
        return next.HasOwnScale ? next with { SetCoefficients = new Dictionary<string, double>() } : next;
    }

    private TermChoices WithOption(string name, string value, PartFilling? filling = null)
    {
        Dictionary<string, PartFilling> parts = new(Parts.Where(part => part.Key != name));
        if (filling is not null)
        {
            parts[name] = filling;
        }

        return this with
        {
            Options = new Dictionary<string, string>(Options) { [name] = value },
            Parts = parts,
        };
    }

    private TermChoices WithPart(TermOption part, ConfigNode value, TermCatalog? catalog)
    {
        string path = $"{Description.Id}.{part.Name}";
        if (value.Entries is not null)
        {
            FormulaSet formulas = FormulaOf(part.Name) ?? new(value);
            foreach ((ConfigNode key, ConfigNode written) in value.MappingInAnyCase())
            {
                string[] keys = [.. FormulaSet.Keys, .. formulas.Coefficients.Select(coefficient => coefficient.Name)];
                formulas = formulas.With(KeyOfFormula(key, keys, path), written);
            }

            return WithOption(part.Name, FormulaSet.FormulaKey, new PartFilling.Written(formulas));
        }

        if (value.Text.Any("()*/^+".Contains) || value.Text == FormulaSet.FormulaKey)
        {
            string form = value.Source.Text is null ? $"{path}.formula=…" : $"{part.Name}: {{ formula: \"…\" }}";
            throw value.Error($"a formula of {string.Join(" and ", part.Variables)} is given as {form}");
        }

        string word = value.OneOf($"{path} value", catalog?.ValuesOf(Description, part) ?? part.Values);
        return WithOption(part.Name, word, catalog?.FindFunction(Description, part, value.Part(word)));
    }

    private double Read(TermCoefficient coefficient, ConfigNode value)
    {
        double number = value.NumberFor($"{Description.Id}.{coefficient.Name}");
        if (number <= coefficient.Above || number >= coefficient.Below)
        {
            string bound =
                number <= coefficient.Above
                    ? $"above {NumberText.Exact(coefficient.Above)}"
                    : $"below {NumberText.Exact(coefficient.Below)}";
            throw value.Error(
                $"{Description.Id}.{coefficient.Name} must be {bound}, found {Wording.Quote(value.Text)}"
            );
        }

        return number;
    }

    private string Read(TermOption option, ConfigNode value)
    {
        string key = $"{Description.Id}.{option.Name}";
        if (option.IsNumber)
        {
            return value.AsSwitch == false
                ? TermOption.Off
                : NumberText.Exact(value.NumberFor(key, "a positive number or 'off'", number => number > 0));
        }

        if (option.IsSwitch)
        {
            bool isOn = value.AsSwitch
                ?? throw value.Error($"expected true or false for {key}, found {Wording.Quote(value.Text)}");
            return isOn ? "true" : "false";
        }

        return value.OneOf($"{key} value", option.Values);
    }
}
