using System.Reflection;
using System.Text;
using Eos.Common.Text;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>The font that travels with the library, so that a figure is the same on a machine that has none.</summary>
internal static class PlotFont
{
    public const string Family = "Inter";

    /// <summary>The size of tick labels and of the legend.</summary>
    public const float LabelSize = 15;

    /// <summary>The size of the figure's title and of those of its axes.</summary>
    public const float TitleSize = 17;

    /// <summary>The font has no sign for the Sun, but this letter has its shape.</summary>
    public const char Sun = 'ʘ';

    public static readonly byte[] File = Extract();

    private static readonly SKTypeface Typeface = Load();

    /// <summary>Without hinting, text has the same width in every format and at every resolution.</summary>
    public static SKFont OfSize(float size) =>
        new(Typeface, size)
        {
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
            Subpixel = true,
        };

    public static float Width(string text, float size)
    {
        using SKFont font = OfSize(size);
        return font.MeasureText(text);
    }

    /// <summary>The text as it can be drawn: a character that the font lacks is spelt out, as in [U+661F].</summary>
    public static string Drawable(string text) =>
        string.Concat(Characters(text).Select(each => Has(each) ? $"{each}" : $"[{CodeOf(each)}]"));

    public static IEnumerable<Rune> Lacking(string text) => Characters(text).Where(each => !Has(each));

    public static string CodeOf(Rune character) => $"U+{character.Value:X4}";

    private static StringRuneEnumerator Characters(string text) =>
        Wording.Printable(text).Replace('☉', Sun).Replace('⊙', Sun).EnumerateRunes();

    private static SKTypeface Load()
    {
        using var data = SKData.CreateCopy(File);
        return SKTypeface.FromData(data);
    }

    private static bool Has(Rune character)
    {
        using SKFont font = OfSize(LabelSize);
        return font.ContainsGlyph(character.Value);
    }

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
