namespace Eos.Checks;

/// <summary>Runs checks in turn, so that the work can be cancelled between them.</summary>
internal static class CheckSequence
{
    public static List<Finding> Run(IEnumerable<Func<Finding>> checks, CancellationToken cancellation)
    {
        List<Finding> findings = [];
        foreach (Func<Finding> check in checks)
        {
            cancellation.ThrowIfCancellationRequested();
            findings.Add(check());
        }

        return findings;
    }
}
