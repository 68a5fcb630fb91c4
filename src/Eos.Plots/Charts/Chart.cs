namespace Eos.Plots.Charts;

/// <summary>A picture as data: columns of panels, in each the main one first.</summary>
internal sealed record Chart(string Title, Panel[][] Columns)
{
    public static Chart OfOnePanel(string title, Panel panel)
    {
        Panel[] column = [panel];
        return new(title, [column]);
    }
}
