using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>The font that travels with the library: ScottPlot draws no text on a machine that has none.</summary>
internal sealed class PlotFont : IFontResolver
{
    public const string Family = "Inter";

    /// <summary>The size of tick labels and of the legend.</summary>
    public const float LabelSize = 15;

    public static readonly byte[] File = Extract();

    private static readonly SKTypeface Typeface = SKTypeface.FromData(SKData.CreateCopy(File));

    static PlotFont()
    {
        Fonts.FontResolvers.Insert(0, new PlotFont());
        Fonts.Default = Family;
    }

    /// <summary>Makes it ScottPlot's default, by running the static constructor.</summary>
    public static void Register() { }

    public static SKFont OfSize(float size) => new(Typeface, size);

    public static float Width(string text, float size)
    {
        using SKFont font = OfSize(size);
        return font.MeasureText(text);
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Typeface;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        Typeface;

    /// <summary>
    /// The font's package keeps its files in one resource: the index's length, a version, a count, (path, offset,
    /// size) for each, then the data.
    /// </summary>
    private static byte[] Extract()
    {
        using var embedded = new BinaryReader(typeof(PlotFont).Assembly.GetManifestResourceStream("Inter.dll")!);
        var package = Assembly.Load(embedded.ReadBytes((int)embedded.BaseStream.Length));
        using var fonts = new BinaryReader(package.GetManifestResourceStream("!AvaloniaResources")!);
        int indexLength = fonts.ReadInt32();
        fonts.ReadInt32(); // The version.
        int count = fonts.ReadInt32();
        for (int entry = 0; entry < count; entry++)
        {
            string path = fonts.ReadString();
            int offset = fonts.ReadInt32();
            int size = fonts.ReadInt32();
            if (path.EndsWith("Inter-Regular.ttf", StringComparison.Ordinal))
            {
                fonts.BaseStream.Position = sizeof(int) + indexLength + offset;
                return fonts.ReadBytes(size);
            }
        }

        throw new InvalidOperationException("The embedded package lacks the font of the plots.");
    }
}
