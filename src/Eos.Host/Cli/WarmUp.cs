using Eos.Common.Config;
using Eos.Models;

namespace Eos.Host.Cli;

/// <summary>
/// One point takes microseconds, and compiling its formulas takes most of the run.
/// A second thread compiles them while the first reads the arguments.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        if (args is ["point", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(CompileFormulas) { IsBackground = true }.Start();

            // Both threads need the YAML library. This one loads it while the other loads the plugins.
            YamlReader.Read("terms: { a: on }", "");
        }
    }

    private static void CompileFormulas()
    {
        try
        {
            // Every standard term, since the model is not known yet.
            TermCatalog catalog = TermCatalog.Standard;
            var builder = ModelBuilder.Parse("{}", catalog);
            foreach (
                TermDescription term in catalog
                    .Plugins.Where(plugin => plugin.IsStandard)
                    .SelectMany(plugin => plugin.Terms)
            )
            {
                builder.Set($"{term.Id}=on");
            }

            EquationOfState eos = builder.Build().Bind("c12", "o16");
            eos.Evaluate(eos.Select("cp", "flags"), [1e6], [1e7], [0.5, 0.5], new double[2]);
        }
        catch (EosException)
        {
            // The command itself reports whatever it needs and cannot have.
        }
    }
}
