using Eos.Common.Config;
using Eos.Models;
using Eos.Plugins;

namespace Eos.Host.Cli;

/// <summary>One point takes microseconds, and compiling its formulas takes most of the run. A second thread compiles them while the first reads the arguments.</summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        if (args is ["point", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(CompileFormulas) { IsBackground = true }.Start();
            YamlReader.Read("terms: { a: on }", "");
        }
    }

    private static void CompileFormulas()
    {
        try
        {
            var draft = new ModelDraft(TermCatalog.Standard);
            foreach (
                Plugin plugin in draft.Catalog.Plugins.Where(plugin =>
                    plugin.Path.StartsWith(TermCatalog.Home, StringComparison.Ordinal)
                )
            )
            {
                draft.Terms.AddRange(plugin.Terms.Select(term => ModelTerm.WithDefaults(plugin, term)));
            }

            EquationOfState eos = new Model("", draft).Bind("c12", "o16");
            eos.Evaluate(eos.Select("cp", "flags"), [1e6], [1e7], [0.5, 0.5], new double[2]);
        }
        catch (EosException)
        {
            // The command itself reports whatever it needs and cannot have.
        }
    }
}
