using Eos.Equilibrium.Solids;

namespace Eos.Equilibrium;

/// <summary>The reasons to distrust a first solid, each with its flag and its remark.</summary>
internal sealed class SolidDoubts(Landscape landscape, Touch touch, FreezingRemarks remarks)
{
    // Another solid within this many kT per ion is a rival: the fits' own errors are larger.
    private const double RivalHeight = 0.005;

    // The solid's gain of a species whose own Γ is below or above the model's window is reported from these on.
    private const double WeakGain = 1e-6;
    private const double StrongGain = 0.01;

    // Without a gain, such a species is reported from these number fractions on: in the solid, and in the liquid.
    private const double WeakShare = 0.5;
    private const double StrongShare = 0.05;

    private readonly Components _components = landscape.Components;
    private readonly TrialSolid _solid = touch.Solid;

    public IEnumerable<(Validity Flag, Remark Remark)> All()
    {
        if (Array.Find(touch.Valleys, IsRival) is { } rival)
        {
            yield return (Validity.SeveralSolutions, FreezingRemarks.Rival(rival.Solid, _components, RivalHeight));
        }

        if (Array.Find(touch.Valleys, valley => valley.IsSpurious) is { } spurious)
        {
            yield return (Validity.FitRange, remarks.PassedOver(spurious, _components));
        }

        if (FirstName(IsWeakAndMatters) is { } weak)
        {
            yield return (Validity.FitRange, remarks.WeakSpecies(weak));
        }

        if (FirstName(IsStrongAndMatters) is { } strong)
        {
            yield return (Validity.FitRange, remarks.StrongSpecies(strong));
        }

        // No fit need be out of range for this, but T is then not where the bulk freezes.
        if (!landscape.IsLiquidInWindow(touch.Temperature))
        {
            yield return (Validity.None, remarks.Precipitates(_solid, _components));
        }
    }

    private bool IsRival(Valley valley) =>
        valley is { Kind: ValleyKind.Real, Solid.Height: < RivalHeight }
        && !Landscape.AreInOneValley(valley.Solid, _solid);

    private bool IsWeakAndMatters(int k) =>
        landscape.IsWeak(k, touch.Temperature) && (Gain(k) > WeakGain || _solid.Fractions[k] > WeakShare);

    private bool IsStrongAndMatters(int k) =>
        landscape.IsStrong(k, touch.Temperature) && (Gain(k) > StrongGain || _components.Liquid[k] > StrongShare);

    private double Gain(int k) => _solid.Fractions[k] - _components.Liquid[k];

    private string? FirstName(Func<int, bool> matches) =>
        Enumerable.Range(0, _components.Count).Where(matches).Select(_components.NameOf).FirstOrDefault();
}
