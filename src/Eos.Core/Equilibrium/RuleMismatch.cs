using Eos.Common.Text;
using Eos.Models;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>Finds where a model's tables freeze at another temperature than its melting curve has.</summary>
internal sealed class RuleMismatch(EquationOfState eos, double[] fractions)
{
    // Below this share, the two temperatures print alike.
    private const double Negligible = 1e-5;

    private int _densities;
    private int _mismatches;
    private (double Size, string Text) _worst;

    /// <summary>Takes one density, with its temperature of equal free energies if it has one.</summary>
    public void Add(double rho, double? melting)
    {
        _densities++;
        double? byRule = RuleFreezing.Temperature(eos, rho, fractions);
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

        _mismatches++;
        if (size > _worst.Size)
        {
            string tables = byRule is { } t ? $"freeze at {NumberText.Brief(t)} K" : "keep one phase";
            string crossing = melting is { } at ? $"are equal at {NumberText.Brief(at)} K" : "do not cross";
            _worst = (size, $"At rho = {NumberText.Brief(rho)} g/cm³ they {tables}; the free energies {crossing}.");
        }
    }

    /// <summary>A note for the user, or null where they agree.</summary>
    public Note? ToNote()
    {
        if (_mismatches == 0)
        {
            return null;
        }

        string where = _densities == 1 ? "" : $" at {_mismatches} of {_densities} densities";
        string remedy =
            eos.Model.Phase.Criterion == PhaseCriterion.FreeEnergy
                ? "The rule's limits (phase.min-r-ion, min-gamma and max-gamma) decide there."
                : $"{Remedy.FreeEnergyRule}=free-energy its tables follow the free energies.";
        string text = $"the model's tables follow its phase rule, and differ from this{where}. {_worst.Text} {remedy}";
        return Note.About(eos.Model, text) with { Gist = remedy };
    }
}
