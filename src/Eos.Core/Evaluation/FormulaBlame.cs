using Eos.Formulas;
using Eos.Models;

namespace Eos.Evaluation;

/// <summary>Places the failure of a term that has formulas in the model file, with a caret at the operation.</summary>
internal static class FormulaBlame
{
    /// <summary>The message with its place; as it is, if the term has no formula.</summary>
    public static string Locate(
        string message,
        BoundModel model,
        ModelTerm term,
        (double Rho, double Temperature) point,
        ReadOnlySpan<double> fractions
    )
    {
        if (term.Choices.FormulaSets.FirstOrDefault() is not { IsWatched: false } first)
        {
            return message;
        }

        try
        {
            EquationOfState watched = model.Model.Only(new(term.Choices.Watched())).Bind(model.Species);
            watched.At(point.Rho, point.Temperature, fractions);
        }
        catch (EosException failure)
        {
            if (failure.InnerException is FormulaFault { Place: var place })
            {
                string operation = place.Call.Function == "^" ? "power" : $"'{place.Call.Function}'";
                return place.Text.Error(place.Call, $"{message}: this {operation} has no finite value").Message;
            }
        }

        // The formula's value is finite, so its derivative is at fault, or what the term makes of it.
        string cause = term.Choices.Definition is null
            ? "this formula has a value that the term cannot use, or no finite derivative"
            : "this formula has no finite derivative, or overflows";
        return first.RequireFormula().Error(0, $"{message}: {cause}").Message;
    }
}
