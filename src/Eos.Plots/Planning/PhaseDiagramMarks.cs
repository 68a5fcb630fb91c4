using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Places values from elsewhere on a phase diagram of two species at one density.</summary>
internal sealed class PhaseDiagramMarks(TableSubject subject, double density, IReadOnlyList<MarkOptions> marks)
{
    /// <summary>The quantities whose panels can show marks.</summary>
    public static readonly string[] Quantities = ["T", "Gamma"];

    // Γ T is the same at every temperature, and in every model.
    private const double AnyTemperature = 1e7;

    private readonly Lazy<EquationOfState> _eos = new(() => subject.Models[0].Bind(subject.Species));

    /// <summary>Γ is the liquid's, so its panel shows no solid. The colours follow those of the models.</summary>
    public IEnumerable<MarkSet> On(string quantity)
    {
        foreach ((int index, MarkOptions set) in marks.Index())
        {
            int style = subject.Models.Count + index;
            MarkPoint[] liquids = [.. set.Points.Where(point => point.LiquidFraction is not null)];
            MarkPoint[] solids = [.. set.Points.Where(point => point.SolidFraction is not null)];
            if (liquids is not [] && Quantities.Contains(quantity))
            {
                double[] x = [.. liquids.Select(point => point.LiquidFraction!.Value)];
                double[] y = [.. liquids.Select(point => quantity == "T" ? TemperatureOf(point) : GammaOf(point))];
                yield return new(new($"{set.Label}: liquid", x, y, style), Phase.Liquid);
            }

            if (solids is not [] && quantity == "T")
            {
                double[] x = [.. solids.Select(point => point.SolidFraction!.Value)];
                yield return new(new($"{set.Label}: solid", x, [.. solids.Select(TemperatureOf)], style), Phase.Solid);
            }
        }
    }

    private double TemperatureOf(MarkPoint point) => point.Temperature ?? GammaTimesT(point) / point.Gamma!.Value;

    private double GammaOf(MarkPoint point) => point.Gamma ?? GammaTimesT(point) / point.Temperature!.Value;

    private double GammaTimesT(MarkPoint point)
    {
        double x = point.LiquidFraction!.Value;
        double massOfFirst = (1 - x) * subject.Species[0].A;
        double massOfSecond = x * subject.Species[1].A;
        double mass = massOfFirst + massOfSecond;
        EosState liquid = _eos.Value.At(density, AnyTemperature, massOfFirst / mass, massOfSecond / mass);
        return liquid.Coupling * AnyTemperature;
    }
}
