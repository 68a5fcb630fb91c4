using Eos.Evaluation;
using Eos.Models;

namespace Eos.Equilibrium.Solids;

/// <summary>Evaluates one phase of a model at many compositions at once, whatever the model's phase rule.</summary>
internal sealed class PhaseSampler
{
    // A rarer component is evaluated at this fraction, where it is infinitely dilute, and its μ is carried on from
    // there by ln x. So no fraction underflows.
    private const double Dilute = 1e-120;

    private static readonly double LogDilute = Math.Log(Dilute);
    private static readonly Formula[] OfState = [Formula.P, Formula.ChiT];
    private static readonly Formula[] OfComponent =
    [
        Formula.ChemicalPotential,
        Formula.ChemicalPotentialByV,
        Formula.ChemicalPotentialByT,
    ];

    private readonly EquationOfState _eos;
    private readonly Components _components;
    private readonly Selection _selection;

    public PhaseSampler(EquationOfState eos, Components components)
    {
        _eos = eos;
        _components = components;
        IEnumerable<Quantity> ofComponents =
            from formula in OfComponent
            from place in components.Places
            select new Quantity("", "", "") { Formula = formula, Owner = place };
        _selection = new(eos.Bound, [.. OfState.Select(Quantities.Of), .. ofComponents]);
    }

    /// <summary>
    /// ∂(μ/kT)/∂ln x of a trace: 1, unless the model scales its entropy of mixing. Without any, also 1.
    /// </summary>
    public double MixingWeight(Phase phase)
    {
        TermPhase otherPhase = phase == Phase.Solid ? TermPhase.Liquid : TermPhase.Solid;
        double weight = 0;
        foreach ((IFreeEnergyTerm term, TermPhase termPhase) in _eos.Bound.Terms.Zip(_eos.Bound.TermPhases))
        {
            if (termPhase != otherPhase && term.Traits.HasFlag(TermTraits.LogarithmicInFractions))
            {
                weight += (term as AdjustedTerm)?.Scale ?? 1;
            }
        }

        return weight > 0 ? weight : 1;
    }

    public PhaseState[] Evaluate(Phase phase, double temperature, IReadOnlyList<Blend> blends)
    {
        int count = blends.Count;
        int species = _eos.Species.Count;
        double[] densities = new double[count];
        double[] massFractions = new double[count * species];
        for (int i = 0; i < count; i++)
        {
            densities[i] = blends[i].Density(_components);
            WriteMassFractions(blends[i], massFractions.AsSpan(i * species, species));
        }

        double[] temperatures = [.. Enumerable.Repeat(temperature, count)];
        double[] phases = [.. Enumerable.Repeat((double)phase, count)];
        double[] results = new double[_selection.Columns.Length * count];
        _eos.Evaluate(
            _selection,
            densities,
            temperatures,
            massFractions,
            results,
            BoundModel.BestWidth,
            phases: phases
        );

        double kT = PhysicalConstants.Boltzmann * temperature;
        double mixingWeight = MixingWeight(phase);
        return [.. blends.Select((blend, i) => Read(blend, column => results[column * count + i], kT, mixingWeight))];
    }

    private void WriteMassFractions(Blend blend, Span<double> massFractions)
    {
        double meanA = Simplex.Mean(blend.Fractions, _components.A);
        for (int k = 0; k < _components.Count; k++)
        {
            massFractions[_components.Places[k]] = Math.Max(blend.Fractions[k], Dilute) * _components.A[k] / meanA;
        }
    }

    /// <summary>Reads the columns in the order of the selection.</summary>
    private PhaseState Read(Blend blend, Func<int, double> valueOfColumn, double kT, double mixingWeight)
    {
        int column = 0;
        double[] NextOfEachComponent()
        {
            double[] values = new double[_components.Count];
            for (int k = 0; k < values.Length; k++)
            {
                values[k] = valueOfColumn(column++) / kT;
            }

            return values;
        }

        double pressure = valueOfColumn(column++) / kT;
        double chiT = valueOfColumn(column++);
        double[] mu = NextOfEachComponent();
        double[] muByV = NextOfEachComponent();
        double[] muByT = NextOfEachComponent();
        for (int k = 0; k < mu.Length; k++)
        {
            double furtherDilution = mixingWeight * Math.Min(blend.LogFractions[k] - LogDilute, 0);
            mu[k] += furtherDilution;
            muByT[k] += furtherDilution;
        }

        return new(blend, pressure, pressure * chiT, mu, muByV, muByT);
    }
}
