namespace Eos.Tests.Plots;

/// <summary>Has the command draw into a sandbox.</summary>
internal static class Plotter
{
    public const string Isochore = $"table --rho 1e6 --temperature 1e6:1e9:61 {CarbonOxygen}";
    public const string CarbonOxygen = "--composition c12=0.5,o16=0.5";

    public static Outcome TryPlot(this Sandbox sandbox, string command) => sandbox.Run($"{command} --plot @/plot.svg");

    /// <summary>The picture of a command that succeeds without a warning.</summary>
    public static Picture Plot(this Sandbox sandbox, string command)
    {
        Assert.DoesNotContain("warning", sandbox.TryPlot(command).Succeeded().Error, StringComparison.Ordinal);
        return sandbox.LastPicture();
    }

    public static Picture LastPicture(this Sandbox sandbox) => new(File.ReadAllBytes(sandbox["plot.svg"]));
}
