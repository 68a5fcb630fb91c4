using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>A coefficient as <c>eos terms</c> and the schema show it.</summary>
/// <param name="Coefficient">What its term says about it.</param>
/// <param name="Defaults">Its default in words, and under which options it has another or none.</param>
[Experimental(FrontEnd.Only)]
public sealed record CoefficientListing(TermCoefficient Coefficient, string Defaults)
{
    internal static CoefficientListing[] Of(ModelTerm term) =>
        [.. term.Choices.KnownCoefficients.Select(each => new CoefficientListing(each, DefaultsOf(each.Name, term)))];

    private static string DefaultsOf(string name, ModelTerm term)
    {
        string Under(ModelTerm variant) =>
            variant.Coefficients.TryGetValue(name, out double value) ? NumberText.Exact(value) : "none";

        string usual = Under(term);
        IEnumerable<string> others = term.Variants()
            .Where(variant => Under(variant.Term) != usual)
            .GroupBy(variant => Under(variant.Term), variant => variant.Setting)
            .Select(settings => $"{settings.Key} under {string.Join(", ", settings)}");
        return string.Join("; ", [usual, .. others]);
    }
}
