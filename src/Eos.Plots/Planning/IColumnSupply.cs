using Eos.Common.Config;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Where a figure's columns come from: a run that is still to come, or a finished table.</summary>
internal interface IColumnSupply
{
    TableSubject Subject { get; }

    TableOptions Options { get; }

    /// <summary>Makes sure that the rows will have this column for this model, or throws.</summary>
    Column Require(ConfigNode name, int model);

    /// <summary>Asks for a column that the figure can do without. Returns whether the rows will have it.</summary>
    bool Request(string name, int model);
}
