namespace Eos.Tests.Files;

internal static class InputRuns
{
    /// <summary>Runs <c>eos table</c> on a file in.txt with this text.</summary>
    public static Outcome Table(this Sandbox sandbox, string text, string flags = "")
    {
        sandbox.Write("in.txt", text);
        return sandbox.Run($"table --input @/in.txt {flags}");
    }

    /// <summary>Asserts that the run succeeded, and said all this on standard error.</summary>
    public static Outcome Said(this Outcome run, params string[] remarks)
    {
        run.Succeeded();
        Assert.All(remarks, remark => Assert.Contains(remark, run.Error, StringComparison.Ordinal));
        return run;
    }
}
