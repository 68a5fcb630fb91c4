namespace Eos.Evaluation;

/// <summary>The flags as users read them.</summary>
public static class FlagNames
{
    /// <summary>Every flag, with its name in tables and what it means.</summary>
    public static IReadOnlyList<(Validity Flag, string Name, string Meaning)> All { get; } =
    [
        (Validity.PartlyIonized, "partly-ionized", "bound states probably matter, and the model has none"),
        (Validity.Pairs, "pairs", "positrons matter and are left out"),
        (Validity.QuantumLiquid, "quantum-liquid", "the liquid is too quantum for its fit"),
        (Validity.FitRange, "fit-range", "a term is outside the range of its fit"),
        (Validity.PhaseForced, "phase-forced", "a limit of the phase rule overrode its criterion"),
        (
            Validity.Unstable,
            "unstable",
            "pressure, heat capacity or compressibility is not positive, or entropy is negative"
        ),
        (Validity.Invalid, "invalid", "the input row was refused"),
        (Validity.TwoPhase, "two-phase", "the target lies inside the jump at freezing"),
        (Validity.NoSolution, "no-solution", "no state in the accepted range has the target"),
        (
            Validity.IllConditioned,
            "ill-conditioned",
            "the target's rounding leaves the state uncertain by more than 1e-6"
        ),
        (Validity.Photons, "photons", "radiation is left out, yet would change P or cv by more than 1%"),
        (Validity.Neutrons, "neutrons", "real matter or the input holds free neutrons here, and the model has none"),
        (
            Validity.Continued,
            "continued",
            "a main species is past the bound of a continued fit, so cv is not the fit's"
        ),
        (Validity.SeveralSolutions, "several-solutions", "another stable state has the target too"),
    ];

    // Each set of flags is put into words once, since a table does so for every row.
    private static readonly string?[] Joined = new string?[1 << All.Count];

    /// <summary>A set of flags in words, such as <c>pairs|photons</c>.</summary>
    /// <exception cref="EosInputException">It is no sum of flags.</exception>
    public static string Join(Validity flags)
    {
        if ((uint)flags >= Joined.Length)
        {
            throw new EosInputException($"{(int)flags} is not a sum of flags");
        }

        return Joined[(int)flags] ??= Words(flags);
    }

    private static string Words(Validity flags) =>
        string.Join('|', All.Where(entry => flags.HasFlag(entry.Flag)).Select(entry => entry.Name));
}
