using System.Collections.Concurrent;
using Eos.Common.Text;
using Eos.Models;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>Finds where a model's tables freeze at another temperature than its melting curve has.</summary>
internal sealed class RuleMismatch(EquationOfState eos)
{
    // Below this share, the two temperatures print alike.
    private const double Negligible = 1e-5;

    private readonly ConcurrentBag<(int Row, double Size, string Text)> _mismatches = [];
    private int _densities;

    /// <summary>For the models whose tables do not follow the free energies at all.</summary>
    public static IEnumerable<Note> OfOtherRules(IEnumerable<Model> models) =>
        from model in models
        where model.Phase.Criterion != PhaseCriterion.FreeEnergy
        select Note.About(
            model,
            "this follows the free energies; the model's tables follow its phase rule, and freeze elsewhere"
        );

    /// <summary>
    /// Takes one row, with its temperature of equal free energies if it has one. Any thread may call it.
    /// </summary>
    public void Add(int row, Liquid liquid, double? melting)
    {
        Interlocked.Increment(ref _densities);
        double? byRule = RuleFreezing.Temperature(eos, liquid.PlasmaDensity, liquid.MassFractions);
        if (byRule is null && melting is null)
        {
            return;
        }

        // Where only one of them exists, the example is less telling than any with two temperatures.
        double size = Math.Abs(byRule / melting - 1 ?? Negligible);
        if (size < Negligible)
        {
            return;
        }

        string tables = byRule is { } t ? $"freeze at {NumberText.Brief(t)} K" : "keep one phase";
        string crossing = melting is { } at ? $"are equal at {NumberText.Brief(at)} K" : "do not cross";
        string density = NumberText.Brief(liquid.Density);
        _mismatches.Add((row, size, $"At rho = {density} g/cm³ they {tables}; the free energies {crossing}."));
    }

    /// <summary>A note for the user, or null where they agree.</summary>
    public Note? ToNote()
    {
        if (_mismatches.IsEmpty)
        {
            return null;
        }

        string worst = _mismatches.OrderBy(each => each.Row).MaxBy(each => each.Size).Text;
        string where = _densities == 1 ? "" : $" at {_mismatches.Count} of {_densities} densities";
        string remedy =
            eos.Model.Phase.Criterion == PhaseCriterion.FreeEnergy
                ? "The rule's limits (phase.min-r-ion, min-gamma and max-gamma) decide there."
                : $"{Remedy.FreeEnergyRule}=free-energy its tables follow the free energies.";
        string text = $"the model's tables follow its phase rule, and differ from this{where}. {worst} {remedy}";
        return Note.About(eos.Model, text) with { Gist = remedy };
    }
}
