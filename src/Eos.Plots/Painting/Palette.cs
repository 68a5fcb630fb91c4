using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>The colours and markers that tell curves apart. Both start again when they run out.</summary>
internal static class Palette
{
    // Okabe and Ito's colours, then Tol's: both sets stay distinct under colour blindness.
    private static readonly Color[] Colours = Color.FromHex([
        "#000000",
        "#D55E00",
        "#0072B2",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#882255",
        "#999933",
        "#332288",
        "#44AA99",
        "#888888",
        "#AA4499",
        "#DDCC77",
    ]);

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.Cross,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.OpenCircle,
        MarkerShape.Eks,
    ];

    public static Color Black => Colours[0];

    public static Color Vermilion => Colours[1];

    public static Color Colour(int style) => Colours[style % Colours.Length];

    public static MarkerShape Marker(int style) => Markers[style % Markers.Length];
}
