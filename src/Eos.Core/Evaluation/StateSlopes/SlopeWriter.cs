using System.Runtime.CompilerServices;
using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation.StateSlopes;

/// <summary>Writes the columns <c>d_dlnrho.X</c> and <c>d_dlnT.X</c>, but for those of a term's own columns.</summary>
internal sealed unsafe class SlopeWriter<T, TPlain>(BoundModel model)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private ThirdOrder<T, TPlain>? _thirdOrder;

    public void Write(
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        Unsafe.SkipInit(out Along<TPlain> byDensity);
        Unsafe.SkipInit(out Along<TPlain> byTemperature);
        if (selection.NeedsThirdOrder)
        {
            _thirdOrder ??= new(model);
            LaneMask smoothed = selection.NeedsTransition ? points.Transition.IsSmoothed : new(0, T.Width);
            _thirdOrder.Sum(points, plasma, smoothed, out var total, out var difference);
            Lift(points, total, Direction.LogDensity, ref byDensity);
            Lift(points, total, Direction.LogTemperature, ref byTemperature);
            if (selection.NeedsTransition)
            {
                ref readonly Derivatives<TPlain> delta = ref T.Components(points.Difference);
                byDensity.Difference = Along<TPlain>.Lift(delta, difference, Direction.LogDensity);
                byTemperature.Difference = Along<TPlain>.Lift(delta, difference, Direction.LogTemperature);
            }
        }

        for (int column = 0; column < selection.Columns.Length; column++)
        {
            Quantity slope = selection.Columns[column];
            if (slope.Origin != Origin.Slope)
            {
                continue;
            }

            Quantity quantity = slope.SlopeOf!;
            TPlain value;
            if (quantity.Origin == Origin.Point)
            {
                value = points.Describe(quantity.Formula) * DirectSlopes.Exponent(quantity.Formula, slope.Direction);
            }
            else if (DirectSlopes.Cover(quantity))
            {
                value = DirectSlopes.OfPotential(points, quantity.Formula, slope.Direction);
            }
            else
            {
                bool isByDensity = slope.Direction == Direction.LogDensity;
                value = Compute(quantity, isByDensity ? ref byDensity : ref byTemperature, points).Slope;
            }

            // Adding 0 turns −0 into 0.
            LaneCopy.Store(value + 0, batch.ResultsAt(column, at), count);
        }
    }

    private static void Lift(
        in PointSet<T, TPlain> points,
        in ThirdDerivatives<TPlain> total,
        Direction direction,
        ref Along<TPlain> along
    )
    {
        bool isByDensity = direction == Direction.LogDensity;
        along.Total = Along<TPlain>.Lift(T.Components(points.Total), total, direction);
        along.Rho = new(points.Rho, isByDensity ? points.Rho : 0);
        along.Temperature = new(points.Temperature, isByDensity ? 0 : points.Temperature);
        along.IonsPerGram = new(points.Mixture.IonsPerGram, 0);
        along.MeanA = new(points.Mixture.A, 0);
    }

    private static Dual<TPlain> Compute(Quantity quantity, in Along<TPlain> s, in PointSet<T, TPlain> points)
    {
        if (quantity.Origin == Origin.Transition)
        {
            var transition = new Transition<Dual<TPlain>>(
                in s.Difference,
                in s.Temperature,
                in s.IonsPerGram,
                points.Solid,
                points.InWindow
            );
            return transition.Compute(quantity.Formula);
        }

        if (quantity.Origin == Origin.Term)
        {
            // Only the checks ask for this, of a model that has no other term.
            return quantity.Function.Of(s.Total) / (Boltzmann * s.Temperature);
        }

        var state = new Thermodynamics<Dual<TPlain>>(
            in s.Total,
            in s.Rho,
            in s.Temperature,
            in s.IonsPerGram,
            in s.MeanA
        );
        return state.Compute(quantity.Formula);
    }
}
