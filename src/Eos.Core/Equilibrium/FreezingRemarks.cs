using Eos.Common.Text;
using Eos.Equilibrium.Solids;

namespace Eos.Equilibrium;

/// <summary>What is said where a model gives no first solid or a doubtful one, with the remedy in that model.</summary>
internal sealed class FreezingRemarks(Model model)
{
    // The key of the phase rule's window. A term's option of the same name continues its fit below such a bound.
    private const string LowerBound = "min-gamma";

    // A composition in a remark leaves out the species below this number fraction.
    private const double LeastFractionShown = 0.005;

    // A species is a trace of the liquid below this number fraction, and makes up a solid above the next.
    private const double TraceFraction = 0.05;
    private const double MainFraction = 0.5;

    public static Remark Collapse { get; } =
        new(
            "no solid, since the liquid's pressure does not rise with its density",
            Advice: "That happens in thin, cold matter, which is not fully ionized, "
                + "and in a model that lacks the electrons' pressure."
        );

    public Remark NoCrossing => new($"no solid takes over {InWindow}", Advice: MoveTheWindow);

    private string InWindow =>
        $"between Γ = {NumberText.Exact(model.Phase.MinGamma)} and {NumberText.Exact(model.Phase.MaxGamma)}";

    private static string MoveTheWindow =>
        $"{Remedy.OtherWindow}.min-gamma and phase.max-gamma move those bounds, "
        + "but the fits cross falsely far outside them.";

    /// <summary>Where a diagram of two species, which is at equal electron density, is not to be trusted.</summary>
    public static Remark DiffersAtEqualPressure(FirstSolid solid) =>
        new(
            "at equal pressure the first solid or its temperature is another",
            $"x_solid = {NumberText.Brief(solid.NumberFractions[1], 3)} at {NumberText.Brief(solid.Temperature, 3)} K",
            $"The flag is several-solutions. {Remedy.Freezing} that solid, which is the better answer."
        );

    public static Remark Rival(TrialSolid rival, Components components, double height) =>
        new(
            $"another solid is within {NumberText.Exact(height)} kT per ion of the first",
            $"{Describe(rival, components)}, higher by {NumberText.Brief(Math.Max(rival.Height, 0))} kT",
            "The flag is several-solutions: a small change of the physics or the liquid may swap the two."
        );

    public Remark OnlySpurious(Valley spurious, Components components) =>
        new($"the fits give only {WhatIs(spurious)}", Describe(spurious, components), AdviceOn(spurious));

    public Remark PassedOver(Valley spurious, Components components) =>
        new(
            $"the fits favour {WhatIs(spurious)}, which is passed over",
            Describe(spurious, components),
            AdviceOn(spurious)
        );

    public Remark WeakSpecies(string species) =>
        new(
            "the solid gathers or mostly holds a species whose own Γ is below "
                + $"{NumberText.Exact(model.Phase.MinGamma)}, where the crystal's fits fail",
            Wording.Printable(species),
            ContinueTheFits()
        );

    public Remark StrongSpecies(string species) =>
        new(
            $"the answer depends on a species whose own Γ is above {NumberText.Exact(model.Phase.MaxGamma)}",
            Wording.Printable(species),
            "That rests on the liquid's fits far past their range: see how much another model changes it."
        );

    public Remark Precipitates(TrialSolid solid, Components components) =>
        new(
            $"a heavy species precipitates while the liquid's own Γ is below {NumberText.Exact(model.Phase.MinGamma)}",
            Describe(solid, components),
            "Leave that species out to see where the rest freezes."
        );

    public Remark FormsTooEarly(TrialSolid solid, Components components)
    {
        bool isOfTrace = solid
            .Fractions.Where((y, k) => y > MainFraction && components.Liquid[k] < TraceFraction)
            .Any();
        string what = isOfTrace ? "the solid of a trace" : "a solid";
        return new(
            $"the fits favour {what}, yet give no temperature at which it starts to form {InWindow}",
            Describe(solid, components),
            isOfTrace ? "Leave that species out to see the rest freeze, or try another model." : MoveTheWindow
        );
    }

    private static string WhatIs(Valley spurious) =>
        spurious.Kind == ValleyKind.FalseCrystal
            ? "a false crystal of a light species"
            : "a solid whose free energy has no minimum";

    private static string Describe(Valley spurious, Components components) =>
        spurious.Kind == ValleyKind.FalseCrystal
            ? Wording.Printable(components.NameOf(spurious.Culprit))
            : Describe(spurious.Solid, components);

    private static string Describe(TrialSolid solid, Components components)
    {
        IEnumerable<string> main =
            from k in Enumerable.Range(0, components.Count)
            where solid.Fractions[k] >= LeastFractionShown
            select FormattableString.Invariant($"{Wording.Printable(components.NameOf(k))}={solid.Fractions[k]:0.00}");
        return $"{string.Join(',', main)} by number";
    }

    private string AdviceOn(Valley spurious) =>
        spurious.Kind == ValleyKind.FalseCrystal
            ? ContinueTheFits()
            : $"A mixing rule may have a pole or a kink there. {Remedy.TermsListed} the range of each term's fit, "
                + "and the options that bound it.";

    private string ContinueTheFits()
    {
        string[] settings =
        [
            .. from term in model.Terms
            where term.Description.Phase == TermPhase.Solid
            where term.Options.GetValueOrDefault(LowerBound) == TermOption.Off
            select $"{term.Id}.{LowerBound}={NumberText.Exact(model.Phase.MinGamma)}",
        ];
        if (settings.Length == 0)
        {
            return "No crystal is trusted for a species whose own Γ is below phase.min-gamma, which is "
                + $"{NumberText.Exact(model.Phase.MinGamma)}: leave that species out, or lower that bound.";
        }

        return $"To continue the crystal's fits to light species, give {Remedy.Setting}: {string.Join(' ', settings)}";
    }
}
