using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>The colours and markers that tell curves apart. Both start again when they run out.</summary>
internal static class Palette
{
    private const double FadedWhite = 0.55;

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

    // After ColorBrewer's RdYlBu. Its middle is not white, which stands for a point without a value.
    private static readonly Color[] BlueToRed = Color.FromHex([
        "#313695",
        "#4575B4",
        "#74ADD1",
        "#ABD9E9",
        "#F4F4CD",
        "#FDCB7E",
        "#F98E52",
        "#DE3F2E",
        "#A50026",
    ]);

    // One for each flag, in the order of their table.
    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.Cross,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.OpenSquare,
        MarkerShape.Eks,
        MarkerShape.HorizontalBar,
        MarkerShape.OpenDiamond,
        MarkerShape.VerticalBar,
        MarkerShape.TriDown,
        MarkerShape.OpenTriangleUp,
        MarkerShape.FilledTriangleDown,
        MarkerShape.OpenTriangleDown,
        MarkerShape.TriUp,
    ];

    public static Color Black => Colours[0];

    public static Color Vermilion => Colours[1];

    public static Color Blue => Colours[2];

    /// <summary>The colour of a symbol in the legend that stands for every curve.</summary>
    public static Color Neutral { get; } = Color.FromHex("#555555");

    /// <summary>The background of curves where the matter is solid.</summary>
    public static Color Solid { get; } = Color.FromHex("#E6ECF3");

    /// <summary>The cells of a logarithmic map whose value is 0.</summary>
    public static Color Zero { get; } = Color.FromHex("#C8C8C8");

    public static int Count => Colours.Length;

    /// <summary>A paler colour, and not a transparent one, which journals refuse.</summary>
    public static Color Faded(Color colour) => colour.MixedWith(Colors.White, FadedWhite);

    public static Color Colour(int style) => Colours[style % Colours.Length];

    /// <summary>From blue at −1, through a pale colour at 0, to red at 1.</summary>
    public static Color Signed(double depth)
    {
        double place = (depth + 1) / 2 * (BlueToRed.Length - 1);
        int below = Math.Clamp((int)place, 0, BlueToRed.Length - 2);
        return BlueToRed[below].MixedWith(BlueToRed[below + 1], place - below);
    }

    public static MarkerShape Marker(int style) => Markers[style % Markers.Length];
}
