using Eos.Common.Text;
using Eos.Formulas;
using Eos.Models;

namespace Eos.Evaluation;

/// <summary>Places the failure of a term that has formulas in the model file, with a caret at the operation.</summary>
internal static class FormulaBlame
{
    private const int MostRunsShown = 3;

    /// <summary>The message with its place; as it is, if the term has no formula.</summary>
    public static string Locate(
        string message,
        BoundModel model,
        ModelTerm term,
        (double Rho, double Temperature) point,
        ReadOnlySpan<double> fractions
    )
    {
        if (term.Choices.FormulaSets.FirstOrDefault() is not { Watch: null } first)
        {
            return message;
        }

        var watch = new FormulaWatch();
        try
        {
            EquationOfState watched = model.Model.Only(new(term.Choices.Watched(watch))).Bind(model.Species);
            watched.At(point.Rho, point.Temperature, fractions);
        }
        catch (EosException)
        {
            // It fails again, as it should. The watch has seen why.
        }

        if (watch.Runs.Find(run => run.Fault is not null) is { Fault: { } place } failed)
        {
            return place.Text.Error(place.Call, $"{message}: {OperationFault(place.Call, failed.Arguments)}").Message;
        }

        string cause = term.Choices.Definition is null
            ? UnusableValue(term, watch)
            : "this formula has no finite derivative";
        return first.RequireFormula().Error(0, $"{message}: {cause}").Message;
    }

    private static string OperationFault(Call call, string arguments)
    {
        string operation = call.Function == "^" ? "power" : $"'{call.Function}'";
        string at = arguments == "" ? "" : $" at {arguments}";
        string advice = call.Function switch
        {
            "exp" or "expm1" => "It overflows above 709: write the formula with exp(-x), or guard it with if",
            _ when arguments != "" => "Guard it with if",
            _ => "Guard it with if: 'valid' only flags, and a search tries points beyond those asked for",
        };
        return $"this {operation} has no finite value{at}. {advice}";
    }

    private static string UnusableValue(ModelTerm term, FormulaWatch watch)
    {
        IEnumerable<string> meanings = term
            .Description.Options.Where(option => term.Choices.Parts.ContainsKey(option.Name))
            .Select(option => option.Meaning);
        IEnumerable<string> values = watch
            .Runs.OrderBy(run => run.Value)
            .Select(run => NumberText.Brief(run.Value) + (run.Arguments == "" ? "" : $" at {run.Arguments}"))
            .Distinct()
            .Take(MostRunsShown);
        return "this formula has a value that the term cannot use, or no finite derivative. "
            + $"It stands for {string.Join(" and ", meanings)}, and gave {string.Join("; ", values)}";
    }
}
