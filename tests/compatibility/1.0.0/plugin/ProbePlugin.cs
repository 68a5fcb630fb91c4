using Eos;
using Microsoft.Extensions.DependencyInjection;

namespace Probe;

/// <summary>Two terms that mean nothing, and use as much of the released interface as they can.</summary>
public sealed class ProbePlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(
            new TermDescription
            {
                Id = "probe",
                Role = "probe",
                Phase = TermPhase.Both,
                Summary = "Every variable of the plasma, in every function",
                Citation = "none",
                Options =
                [
                    TermOption.Choice("sign", "the sign of F", "plus", "minus"),
                    TermOption.SharedChoice("lattice", "the crystal's lattice", "bcc", "fcc"),
                    TermOption.Number("scale", "a factor on F", typical: 2),
                    TermOption.Switch("refuse", "whether the options conflict"),
                ],
                Conflict = options => options.Switch("refuse") ? "the probe refuses" : null,
                Columns = [new TermColumn("probe_theta", "", "T/T_F"), new TermColumn("probe_sum", "", "f + p")],
                Flags = new Dictionary<Validity, string> { [Validity.FitRange] = "x_r is over 2" },
                Create = (options, _) => new PlasmaTerm(options),
            }
        );
        services.AddSingleton(
            new TermDescription
            {
                Id = "probe-ions",
                Role = "probe-ions",
                Phase = TermPhase.Liquid,
                Summary = "Every variable of an ion",
                Citation = "none",
                Create = (_, species) =>
                    new LinearMixture<IonFormula>(species, ion => new IonFormula(ion)) { Traits = TermTraits.Jumps },
            }
        );
    }
}
