using Eos.Common.Text;
using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>The largest of the errors offered, and where it lies.</summary>
internal sealed class Worst
{
    public double Error { get; private set; }

    public string Place { get; private set; } = "";

    /// <summary>Whether no error has been offered.</summary>
    public bool IsEmpty => Place == "";

    /// <summary>An error that is NaN counts as infinite.</summary>
    public void Offer(double error, string what, Probe probe, (double Rho, double T) point)
    {
        if (error > Error || IsEmpty || double.IsNaN(error))
        {
            Error = double.IsNaN(error) ? double.PositiveInfinity : error;
            Place = $"in {what} at {Wording.Point(point.Rho, point.T)}, {probe.Name}";
        }
    }

    /// <summary>Offers the difference in each of a term's reduced functions, at each point of a grid.</summary>
    public void OfferDifferences(
        ProbeValues expected,
        ProbeValues found,
        NoiseLevel noise,
        Probe probe,
        (double Rho, double T)[] grid
    )
    {
        foreach (ReducedQuantity reduced in Quantities.Reduced)
        {
            double[] expectedValues = expected[reduced.Function];
            double[] foundValues = found[reduced.Function];
            for (int i = 0; i < grid.Length; i++)
            {
                double difference = Math.Abs(foundValues[i] - expectedValues[i]);
                Offer(difference / expected.Scale(expectedValues, i, noise), reduced.Name, probe, grid[i]);
            }
        }
    }

    /// <summary>An error above the tolerance fails, unless it is within what the term has declared.</summary>
    public Finding Judge(string subject, string check, double tolerance, double declared = 0)
    {
        string worst = $"worst {NumberText.Brief(Error, 2)} {Place}";
        if (Error <= tolerance)
        {
            return new(subject, check, Verdict.Pass, worst);
        }

        if (Error <= declared)
        {
            return new(subject, check, Verdict.Reported, $"declared; {worst}");
        }

        string excess =
            declared > 0 ? $"more than the {NumberText.Brief(declared)} that its declaration excuses; " : "";
        return new(subject, check, Verdict.Fail, excess + worst);
    }
}
