namespace Eos;

internal enum Verdict { Pass, Reported, Fail }

/// <summary>The outcome of one check on a term or a model, with its worst point.</summary>
internal sealed record Finding(string Subject, string Check, Verdict Verdict, string Detail);

/// <summary>The largest of the errors offered, and where it lies.</summary>
internal sealed class Worst
{
    public double Error { get; private set; }

    public string Place { get; private set; } = "";

    public void Offer(double error, string what, Probe probe, double rho, double temperature)
    {
        if (error > Error || Place == "" || double.IsNaN(error))
        {
            (Error, Place) = (double.IsNaN(error) ? double.PositiveInfinity : error, $"in {what} at {Wording.Point(rho, temperature)}, {probe.Name}");
        }
    }

    public Finding Judge(string subject, string check, double tolerance, bool declared = false) => new(
        subject,
        check,
        Error <= tolerance ? Verdict.Pass : declared ? Verdict.Reported : Verdict.Fail,
        $"{(Error > tolerance && declared ? "declared; " : "")}worst {NumberText.Brief(Error, 2)} {Place}");
}
