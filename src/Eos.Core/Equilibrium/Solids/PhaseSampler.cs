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
        var table = new Results(results, count, _components.Count);
        return [.. blends.Select((blend, i) => Read(blend, table, i, kT, mixingWeight))];
    }

    private void WriteMassFractions(Blend blend, Span<double> massFractions)
    {
        double meanA = Simplex.Mean(blend.Fractions, _components.A);
        for (int k = 0; k < _components.Count; k++)
        {
            massFractions[_components.Places[k]] = Math.Max(blend.Fractions[k], Dilute) * _components.A[k] / meanA;
        }
    }

    private static PhaseState Read(Blend blend, Results table, int point, double kT, double mixingWeight)
    {
        double pressure = table.OfPoint(Formula.P, point) / kT;
        double chiT = table.OfPoint(Formula.ChiT, point);
        double[] mu = table.OfEachComponent(Formula.ChemicalPotential, point, unit: kT);
        double[] muByV = table.OfEachComponent(Formula.ChemicalPotentialByV, point, unit: kT);
        double[] muByT = table.OfEachComponent(Formula.ChemicalPotentialByT, point, unit: kT);
        for (int k = 0; k < mu.Length; k++)
        {
            double furtherDilution = mixingWeight * Math.Min(blend.LogFractions[k] - LogDilute, 0);
            mu[k] += furtherDilution;
            muByT[k] += furtherDilution;
        }

        return new(blend, pressure, pressure * chiT, mu, muByV, muByT);
    }

    /// <summary>The selection's columns, each with a value for every point.</summary>
    private sealed class Results(double[] values, int points, int components)
    {
        public double OfPoint(Formula formula, int point) => values[Array.IndexOf(OfState, formula) * points + point];

        public double[] OfEachComponent(Formula formula, int point, double unit)
        {
            int firstColumn = OfState.Length + Array.IndexOf(OfComponent, formula) * components;
            double[] each = new double[components];
            for (int k = 0; k < components; k++)
            {
                each[k] = values[(firstColumn + k) * points + point] / unit;
            }

            return each;
        }
    }
}
