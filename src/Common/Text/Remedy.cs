namespace Eos.Common.Text;

/// <summary>
/// A phrase of a message that says what to do about it. The libraries name their own API, and the command puts its
/// flag in that place.
/// </summary>
internal sealed record Remedy(string InLibrary, string InCommand)
{
    public static readonly Remedy AnySum = new("FractionOptions.AnySum accepts", "--normalize accepts");
    public static readonly Remedy Keep = new("over with InputOptions.Keep", "over with --keep");
    public static readonly Remedy FreeEnergyRule = new("With the setting phase.rule", "With --set phase.rule");
    public static readonly Remedy FewerValues = new("this calculation takes up to", "this command takes up to");
    public static readonly Remedy OtherWindow = new("The settings phase", "With --set, phase");
    public static readonly Remedy Setting = new("each of these to Model.With", "each of these to --set");
    public static readonly Remedy TermsListed = new("TermCatalog.Terms has", "'eos terms' lists");
    public static readonly Remedy Freezing = new("Freezing.At gives", "'eos freeze' gives");
    public static readonly Remedy OneQuantity = new(
        "one quantity in FigureOptions.Y",
        "one quantity in --plot-y or 'y'"
    );
    public static readonly Remedy FinerX = new("give PhaseDiagram.Of the axis x", "compute more with --x");
    public static readonly Remedy FinerY = new("give PhaseDiagram.Of the axis y", "compute more with --y");

    private static readonly Remedy[] All =
    [
        AnySum,
        Keep,
        FreeEnergyRule,
        FewerValues,
        OtherWindow,
        Setting,
        TermsListed,
        Freezing,
        OneQuantity,
        FinerX,
        FinerY,
    ];

    /// <summary>A library's message as the command's user should read it.</summary>
    public static string ForCommand(string message)
    {
        foreach (Remedy remedy in All)
        {
            message = message.Replace(remedy.InLibrary, remedy.InCommand, StringComparison.Ordinal);
        }

        return message;
    }

    public override string ToString() => InLibrary;
}
