using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>One setting with the values that it takes in turn: <c>term.option=a,b,c</c>.</summary>
internal sealed record Variation(ConfigNode Written, ConfigNode Key, IReadOnlyList<string> Values)
{
    private string[] Path => Key.Text.ToLowerInvariant().Split('.');

    public static Variation Read(InputText choices)
    {
        ConfigNode written = ConfigNode.Of(choices);
        if (written.Source.Text is not null && !written.Text.Contains('='))
        {
            throw written.Error(
                $"expected term.option=a,b,c, found {Wording.Quote(written.Text)}. Inside [ ], put each entry in quotes"
            );
        }

        (ConfigNode key, ConfigNode list) = written.Assignment("term.option=a,b,c");
        List<string> values = [];
        foreach (ConfigNode item in SplitOutsideParentheses(list))
        {
            values.AddRange(ValueRange.Read(item)?.Values ?? [item.Text]);
            if (values.Count > ModelBuilder.MostVariants)
            {
                throw written.Error($"{key.Text} has more than {ModelBuilder.MostVariants} values, which is the most");
            }
        }

        if (values.Count < 2)
        {
            throw written.Error($"give two or more different values, as in {key.Text}=a,b");
        }

        return new(written, key, values);
    }

    public SettingKey KeyIn(ModelDraft draft) => SettingKey.Of(Key.Text, draft);

    public ConfigNode SettingOf(string value) => Key.Part($"{Key.Text}={value}");

    /// <summary>A word as Eos spells it, once the draft has taken it. Any other value stays as it was typed.</summary>
    public string Spelling(string value, ModelDraft draft)
    {
        IEnumerable<string> spellings = Path switch
        {
            ["phase", _] => PhaseRule.CriterionNames,
            [string id, string option] => draft
                .Terms.Where(term => term.Id == id && term.Options.ContainsKey(option))
                .Select(term => term.Options[option]),
            [_] => ["on", "off"],
            _ => [],
        };
        return Wording.InAnyCase(value, spellings) ?? value;
    }

    private static IEnumerable<ConfigNode> SplitOutsideParentheses(ConfigNode list)
    {
        string text = list.Scalar!;
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.Length && depth >= 0; at++)
        {
            if (text[at] == '(')
            {
                depth++;
            }
            else if (text[at] == ')')
            {
                depth--;
            }
            else if (text[at] == ',' && depth == 0)
            {
                yield return list.Part(text[start..at].Trim());
                start = at + 1;
            }
        }

        if (depth != 0)
        {
            throw list.Error($"the parentheses of {Wording.Quote(text[start..].Trim())} do not match");
        }

        if (text != "")
        {
            yield return list.Part(text[start..].Trim());
        }
    }
}
