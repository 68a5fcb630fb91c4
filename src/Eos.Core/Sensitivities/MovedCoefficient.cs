using Eos.Common.Text;
using Eos.Models;

namespace Eos.Sensitivities;

/// <summary>One coefficient of a model, and the models in which it has moved to each offset of the stencil.</summary>
internal sealed class MovedCoefficient
{
    private MovedCoefficient(EquationOfState eos, ModelTerm term, TermCoefficient coefficient)
    {
        Key = $"{term.Id}.{coefficient.Name}";
        Value = term.Coefficients[coefficient.Name];
        if (Value == 0)
        {
            return;
        }

        Share = Stencil.ShareFor(Value, coefficient.Above, coefficient.Below);
        if (At(offset: 1) == Value || !(Share > 0))
        {
            Obstacle = $"{NumberText.Exact(Value)} is too near its bound to be moved";
            return;
        }

        try
        {
            Models = [.. Stencil.Offsets.Select(offset => Moved(eos, offset))];
        }
        catch (EosException failure)
        {
            Obstacle = Explain(failure);
        }
    }

    public string Key { get; }

    public double Value { get; }

    /// <summary>One step, as a share of the value.</summary>
    public double Share { get; }

    /// <summary>None where the value is 0, since no share of it moves anything.</summary>
    public EquationOfState[] Models { get; } = [];

    /// <summary>Why the moved models cannot be made, or null.</summary>
    public string? Obstacle { get; }

    public static IEnumerable<MovedCoefficient> AllOf(EquationOfState eos) =>
        from term in eos.Model.Terms
        from coefficient in term.Choices.KnownCoefficients
        where term.Coefficients.ContainsKey(coefficient.Name)
        select new MovedCoefficient(eos, term, coefficient);

    /// <summary>Says of a failure that it is a moved model's, and not that of the model as it was given.</summary>
    public string Explain(EosException failure)
    {
        string range = $"{NumberText.Brief(At(Stencil.Offsets[0]))} to {NumberText.Brief(At(Stencil.Offsets[^1]))}";

        // Further lines quote the formula.
        string cause = failure.Message.Split('\n')[0].TrimEnd();
        return $"that needs its values from {range} ({cause})";
    }

    private double At(int offset) => Value + offset * Share * Value;

    private EquationOfState Moved(EquationOfState eos, int offset) =>
        eos.Model.With($"{Key}={NumberText.Exact(At(offset))}").Bind(eos.Species);
}
