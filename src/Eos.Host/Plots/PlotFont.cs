using System.Reflection;
using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace Eos.Host.Plots;

/// <summary>The font that travels with the program, since ScottPlot draws no text at all on a machine that has none.</summary>
internal sealed partial class PlotFont : IFontResolver
{
    public const string Family = "Inter";

    private const float TitleSize = 17;

    public static readonly byte[] File = Extract();

    private static readonly SKTypeface Typeface = SKTypeface.FromData(SKData.CreateCopy(File));

    static PlotFont()
    {
        Fonts.FontResolvers.Insert(0, new PlotFont());
        Fonts.Default = Family;
    }

    /// <summary>Makes it ScottPlot's default, by running the static constructor.</summary>
    public static void Register() { }

    public static float Width(string text, float size)
    {
        using var font = new SKFont(Typeface, size);
        return font.MeasureText(text);
    }

    /// <summary>Draws a title around the origin. In our own labels, an underscore lowers the letter after it.</summary>
    public static void DrawCentred(SKCanvas canvas, string text, bool hasSubscripts)
    {
        (string Text, bool IsLow)[] runs = hasSubscripts
            ? [.. Subscript().Split(text).Select((run, i) => (run, i % 2 == 1))]
            : [(text, false)];
        static float Size(bool isLow) => isLow ? 0.72f * TitleSize : TitleSize;
        float x = -runs.Sum(run => Width(run.Text, Size(run.IsLow))) / 2;
        using var paint = new SKPaint { IsAntialias = true, Color = SKColors.Black };
        foreach ((string run, bool isLow) in runs.Where(run => run.Text != ""))
        {
            using var font = new SKFont(Typeface, Size(isLow)) { Subpixel = true };
            canvas.DrawText(run, x, isLow ? 4 : 0, font, paint);
            x += font.MeasureText(run);
        }
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Typeface;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        Typeface;

    [GeneratedRegex(@"_(\w)(?![A-Za-z])")]
    private static partial Regex Subscript();

    /// <summary>The package keeps its fonts in one resource: the index's length, a version, a count, (path, offset, size) for each, then the data.</summary>
    private static byte[] Extract()
    {
        using var package = new BinaryReader(typeof(PlotFont).Assembly.GetManifestResourceStream("Inter.dll")!);
        using var fonts = new BinaryReader(
            Assembly
                .Load(package.ReadBytes((int)package.BaseStream.Length))
                .GetManifestResourceStream("!AvaloniaResources")!
        );
        (int indexLength, _, int count) = (fonts.ReadInt32(), fonts.ReadInt32(), fonts.ReadInt32());
        (_, int offset, int size) = Enumerable
            .Range(0, count)
            .Select(_ => (Path: fonts.ReadString(), fonts.ReadInt32(), fonts.ReadInt32()))
            .First(entry => entry.Path.EndsWith("Inter-Regular.ttf", StringComparison.Ordinal));
        fonts.BaseStream.Position = sizeof(int) + indexLength + offset;
        return fonts.ReadBytes(size);
    }
}
