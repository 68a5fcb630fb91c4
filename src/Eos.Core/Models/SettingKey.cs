using Eos.Common.Text;
using Eos.Formulas;

namespace Eos.Models;

/// <summary>A setting's key as the model spells it: the user's names in their case, ours in lower case.</summary>
/// <param name="Path">The parts between its dots.</param>
internal sealed record SettingKey(string[] Path)
{
    public string Full => string.Join('.', Path);

    /// <summary>The last part. For a formula, that is the term or the part that it stands for.</summary>
    public string Short =>
        Path is [.., string owner and not FormulaSet.WhereKey, FormulaSet.FormulaKey] ? owner : Path[^1];

    /// <summary>A formula's coefficient can be set by two keys, and gets the shorter.</summary>
    public static SettingKey Of(string typed, ModelDraft draft)
    {
        string[] path = typed.ToLowerInvariant().Split('.');
        string lastAsTyped = typed.Split('.')[^1];
        return path switch
        {
            [_, .., FormulaSet.WhereKey, _] => new([.. path[..^1], lastAsTyped]),
            [string id, .. string[] part, FormulaSet.CoefficientsKey, _] => OfCoefficient(
                id,
                [.. part, lastAsTyped],
                draft
            ),
            [string id, _, ..] => OfCoefficient(id, path[1..], draft),
            _ => new(path),
        };
    }

    /// <summary>A coefficient is spelled as it was declared. Any other name stays as it is.</summary>
    private static SettingKey OfCoefficient(string id, string[] rest, ModelDraft draft)
    {
        IEnumerable<string> declared = draft.Terms.Find(term => term.Id == id)?.Coefficients.Keys ?? [];
        return new([id, .. Wording.InAnyCase(string.Join('.', rest), declared)?.Split('.') ?? rest]);
    }
}
