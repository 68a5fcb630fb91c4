using Eos.Common.Text;

namespace Eos.Checks;

/// <summary>The largest of the errors offered, and where it lies.</summary>
internal sealed class Worst
{
    public double Error { get; private set; }

    public string Place { get; private set; } = "";

    public void Offer(double error, string what, Probe probe, double rho, double temperature)
    {
        if (error > Error || Place == "" || double.IsNaN(error))
        {
            (Error, Place) = (
                double.IsNaN(error) ? double.PositiveInfinity : error,
                $"in {what} at {Wording.Point(rho, temperature)}, {probe.Name}"
            );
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
