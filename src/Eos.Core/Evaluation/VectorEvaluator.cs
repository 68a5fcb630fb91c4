using Eos.Common.Text;
using Eos.Evaluation.StateSlopes;
using Eos.Models;
using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation;

/// <summary>
/// Takes one vector of points at a time through the steps of an evaluation: read the state, choose the phase and sum
/// its terms, write the columns, and write the flags.
/// </summary>
/// <typeparam name="T">The number with derivatives that the terms run on.</typeparam>
/// <typeparam name="TPlain">The number of the same width without derivatives.</typeparam>
internal sealed unsafe class VectorEvaluator<T, TPlain> : Evaluator
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // Lanes compare only by < and >. This share beyond each limit lets the limit itself pass.
    private const double LimitSlack = 1e-15;

    private readonly BoundModel _model;
    private readonly PhaseChoice<T, TPlain> _phaseChoice;
    private readonly ColumnWriter<T, TPlain> _columns;
    private readonly FlagWriter<T, TPlain> _flags;
    private SlopeWriter<T, TPlain>? _stateSlopes;

    public VectorEvaluator(BoundModel model)
    {
        var terms = new TermSet<T>(model);
        _model = model;
        _phaseChoice = new(model, terms);
        _columns = new(model);
        _flags = new(model, terms);
    }

    public override void Run(Selection selection, in Batch batch, int start, int end)
    {
        int at = start;
        try
        {
            RunVectors(selection, batch, ref at, end);
        }
        catch (TermFailure failure)
        {
            // Run alone, the point of this vector that is at fault throws with its own ρ and T.
            if (end - start > 1)
            {
                int count = Math.Min(T.Width, end - at);
                for (int point = at; point < at + count; point++)
                {
                    Run(selection, batch, point, point + 1);
                }
            }

            Exception? cause = failure.InnerException;
            string what = cause is null ? "is not finite" : $"threw {cause.GetType().Name} ({cause.Message})";
            string where = Wording.Point(batch.First[at], batch.Second[at]);
            ModelTerm term = _model.TermAt(failure.Term);
            string settings = string.Concat(
                term.Choices.SetCoefficients.Select(each => $", with {each.Key}={NumberText.Exact(each.Value)}")
            );
            string message = $"{term.Title} {what} at {where}{settings}";
            if (cause is null)
            {
                ReadOnlySpan<double> fractions = batch.FractionsAt(at, _model.Species.Length);
                message = FormulaBlame.Locate(message, _model, term, (batch.First[at], batch.Second[at]), fractions);
            }

            throw new EosException(message, cause);
        }
    }

    /// <summary>Advances <paramref name="at"/> as it goes, so that a failure can be placed.</summary>
    private void RunVectors(Selection selection, in Batch batch, ref int at, int end)
    {
        IonFactors[] species = _model.Factors;
        var workspace = Workspace<T, TPlain>.Borrow();
        ref PointSet<T, TPlain> points = ref workspace.Points;
        Span<T> termValues = workspace.TermValues(selection.NeedsEachTerm ? _model.Terms.Length : 0);

        int start = at;
        while (at < end)
        {
            int count = Math.Min(T.Width, end - at);
            if (at == start || batch.FractionStride != 0)
            {
                workspace.ReadComposition(species, batch, at, count);
            }

            workspace.Composition.IsOnePoint = count == 1 && T.Width > 1;
            ReadState(ref points, batch, at, count);
            var plasma = new Plasma<T>(in points.Electrons, in points.MeanZ, workspace.Composition);
            LaneMask? givenSolid = null;
            if (batch.Phases is not null)
            {
                givenSolid = LaneCopy.Load<TPlain>(batch.Phases + at, count) > 0.5;
            }

            _phaseChoice.ChooseAndSum(ref points, plasma, termValues, selection, givenSolid);
            _columns.Write(points, termValues, selection, batch, at, count);
            if (selection.NeedsInspection)
            {
                _flags.Write(points, plasma, termValues, selection, batch, at, count);
            }

            if (selection.NeedsStateSlopes)
            {
                _stateSlopes ??= new(_model);
                _stateSlopes.Write(points, plasma, selection, batch, at, count);
            }

            if (selection.SlopeSpecies.Length > 0)
            {
                _columns.WriteSlopes(points, plasma, selection, batch, at, count);
            }

            // By the count and not the width, which would overflow at the end of the longest batch.
            at += count;
        }

        workspace.Return();
    }

    private void ReadState(ref PointSet<T, TPlain> points, in Batch batch, int at, int count)
    {
        TPlain rho = LaneCopy.Load<TPlain>(batch.First + at, count);
        TPlain temperature = LaneCopy.Load<TPlain>(batch.Second + at, count);
        points.Rho = rho;
        points.Temperature = temperature;
        LaneMask valid =
            points.Mixture.IsValid
            & (rho > Limits.MinDensity * (1 - LimitSlack))
            & (rho < Limits.MaxDensity * (1 + LimitSlack))
            & (temperature > Limits.MinTemperature * (1 - LimitSlack))
            & (temperature < Limits.MaxTemperature * (1 + LimitSlack));
        if (!valid.All)
        {
            int firstInvalidLane = (int)uint.TrailingZeroCount((!valid).Bits);
            throw Refusal(batch, at + firstInvalidLane);
        }

        ElectronVariables.Move(points.ElectronDensity, temperature, ref points.Electrons);
    }

    private EosInputException Refusal(in Batch batch, int point)
    {
        string? problem = Limits.DensityProblem(batch.First[point])
            ?? Limits.TemperatureProblem(batch.Second[point])
            ?? Limits.FractionsProblem(_model.Species, batch.FractionsAt(point, _model.Species.Length));
        return batch.Refusal(point, problem ?? "the fractions do not sum to 1");
    }
}
