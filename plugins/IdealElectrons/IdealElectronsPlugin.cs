namespace Eos.Plugins.IdealElectrons;

/// <summary>The ideal Fermi gas of electrons.</summary>
public sealed class IdealElectronsPlugin : IEosPlugin
{
    /// <summary>The place of chi_e among the term's columns.</summary>
    internal const int ChiColumn = 0;

    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services.AddSingleton(Electrons());

    private static TermDescription Electrons() =>
        new()
        {
            Id = "ideal-electrons",
            Phase = TermPhase.Both,
            Summary = "The ideal electron gas at any degeneracy and relativity",
            Citation =
                "Potekhin & Chabrier 2010, Eqs. (1) and (2); "
                + "analytic: Chabrier & Potekhin 1998, Blinnikov et al. 1996, Antia 1993",
            Papers = ElectronPapers,
            Options =
            [
                TermOption.Choice(
                    "method",
                    "exact has 10 digits; analytic is the paper's fit, good to 1.5%",
                    "exact",
                    "analytic"
                ),
                TermOption.Switch("positrons", "add electron–positron pairs"),
            ],
            Flags = new Dictionary<Validity, string>
            {
                [Validity.Pairs] = "positrons are off, yet would number over 1e-4 of the electrons",
            },
            Columns =
            [
                new("chi_e", "", "electron chemical potential over kT, without the rest energy")
                {
                    HasDerivatives = true,
                },
            ],
            Conflict = options =>
                options.Choice("method") == "analytic" && options.Switch("positrons")
                    ? "the analytic method has no positrons; choose method: exact or positrons: false"
                    : null,
            Create = (options, _) =>
                options.Choice("method") switch
                {
                    "exact" when options.Switch("positrons") => new ElectronsWithPairs(),
                    "exact" => new ExactElectrons(),
                    "analytic" => new AnalyticElectrons(),
                    var other => throw new NotSupportedException($"method: {other} has no formula"),
                },
        };

    private static IEnumerable<string> ElectronPapers(TermOptions options)
    {
        yield return "Potekhin & Chabrier 2010";
        if (options.Choice("method") == "analytic")
        {
            yield return "Chabrier & Potekhin 1998";
            yield return "Blinnikov et al. 1996";
            yield return "Antia 1993";
        }
    }
}
