using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>A chart that has asked for its columns, and can be made once they are filled.</summary>
internal interface IChartPlan
{
    Chart ToChart();
}
