using Eos.Common.Config;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>A run computes whatever a figure asks for.</summary>
internal sealed class RunSupply(TableRun run) : IColumnSupply
{
    public TableSubject Subject => run.Subject;

    public TableOptions Options => run.Options;

    public Column Require(ConfigNode name, int model) => run.Include(name.ToInput(), model);

    public bool Request(string name, int model)
    {
        run.Include(name, model);
        return true;
    }
}
