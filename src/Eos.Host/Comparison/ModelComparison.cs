using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Host.Points;

namespace Eos.Host.Comparison;

/// <summary>How one model differs from the first, gathered block by block.</summary>
internal sealed class ModelComparison(ModelRun first, ModelRun other, Quantity[] quantities, int capacity)
{
    public ModelRun First => first;

    public ModelRun Other => other;

    public Difference[] Differences { get; } =
    [
        .. quantities
            .Where(quantity => quantity.Formula is not (Formula.Phase or Formula.Flags))
            .Select(quantity => new Difference(quantity, capacity)),
    ];

    public long Points { get; private set; }

    /// <summary>Where the first model is liquid and the other solid, and the reverse.</summary>
    public Region[] PhaseDisagreements { get; } = [new(), new()];

    public void Add(PointBlock block)
    {
        (Memory<double> phase, Memory<double> otherPhase, Memory<double> rho, Memory<double> t) = (
            first["phase"],
            other["phase"],
            first["rho"],
            first["T"]
        );
        bool Disagree(int i) => phase.Span[i] + otherPhase.Span[i] == 1;
        Place PlaceOf(int i) => new(rho.Span[i], t.Span[i], block.FractionsOf(i).ToArray(), Disagree(i));

        Array.ForEach(Differences, difference =>
            difference.Add(first[difference.Quantity.Name].Span, other[difference.Quantity.Name].Span, PlaceOf)
        );
        foreach (int i in Enumerable.Range(0, block.Count).Where(Disagree))
        {
            PhaseDisagreements[(int)phase.Span[i]].Add(rho.Span[i], t.Span[i]);
        }

        Points += block.Count;
    }

    /// <summary>The term whose change is the largest share of the totals that the quantity is made from.</summary>
    public string Cause(Difference difference)
    {
        (Quantity quantity, Place place) = (difference.Quantity, difference.Worst!);
        if (place.PhasesDiffer || quantity.Formula is Formula.TermFunction or Formula.TermColumn)
        {
            return place.PhasesDiffer ? "the phase"
                : quantity.Formula == Formula.TermColumn ? first.Eos.Model.Terms[quantity.Owner].Id
                : quantity.Name.Split('.')[0];
        }

        string[] functions = quantity.Formula switch
        {
            Formula.F or Formula.ChemicalPotential or Formula.DFdX => ["f"],
            Formula.U or Formula.DUdX => ["u"],
            Formula.P or Formula.DPdX => ["p"],
            Formula.S => ["s"],
            Formula.Cv or Formula.Cp => ["cv"],
            Formula.ChiT => ["p", "p_t"],
            Formula.ChiRho or Formula.Gamma1 or Formula.SoundSpeed => ["p", "p_rho"],
            Formula.Gamma3 or Formula.GradAd => ["cv", "p_t"],
            _ => ["u", "p", "s"],
        };
        var changes =
            from function in functions
            let a = Shares(first.Eos, function, place)
            let b = Shares(other.Eos, function, place)
            from share in a.Select(share => share with { Value = -share.Value }).Concat(b)
            group (share.Id, Value: share.Value / Math.Abs(a.Sum(each => each.Value))) by (
                share.Role,
                function
            ) into role
            select (
                Ids: string.Join(" → ", role.Select(share => share.Id).Distinct()),
                Size: Math.Abs(role.Sum(share => share.Value))
            );
        return changes.MaxBy(change => change.Size).Ids;
    }

    /// <summary>Both models are taken at the first one's state, so that a shift found by inversion is not blamed on the largest term.</summary>
    private static (string Role, string Id, double Value)[] Shares(EquationOfState eos, string function, Place place)
    {
        double[] values = new double[eos.Model.Terms.Count];
        eos.Evaluate(
            eos.Select([.. eos.Model.Terms.Select(term => $"{term.Id}.{function}")]),
            [place.Rho],
            [place.Temperature],
            place.Fractions,
            values
        );
        return [.. eos.Model.Terms.Zip(values, (term, value) => (term.Description.Role, term.Id, value))];
    }
}

/// <summary>A count of points, and the box around them.</summary>
internal sealed class Region
{
    private (double Low, double High) _rho = (double.MaxValue, 0),
        _temperature = (double.MaxValue, 0);

    public long Count { get; private set; }

    public void Add(double rho, double temperature)
    {
        Count++;
        (_rho, _temperature) = (
            (Math.Min(_rho.Low, rho), Math.Max(_rho.High, rho)),
            (Math.Min(_temperature.Low, temperature), Math.Max(_temperature.High, temperature))
        );
    }

    public override string ToString() =>
        $"{Wording.Count(Count, "point")}, rho {Span(_rho)} g/cm³, T {Span(_temperature)} K";

    private static string Span((double Low, double High) range) =>
        range.Low == range.High
            ? NumberText.Brief(range.Low, 4)
            : $"{NumberText.Brief(range.Low, 4)} to {NumberText.Brief(range.High, 4)}";
}
