using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Eos.Plots;
using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>Some text, with the middle of its block and the box around its ink.</summary>
internal sealed record Label(string Text, SKPoint Anchor, SKRect Ink);

/// <summary>A line or an outline.</summary>
internal sealed record Trace(SKPoint[] Points, string Colour, float Width);

/// <summary>A figure as its reader sees it. It is taken from the SVG and its font, and not from the layout.</summary>
internal sealed partial class Picture
{
    // Borders and ticks are 1 wide and the outlines of markers 1.2. Curves are wider.
    private const float ThinnestCurve = 1.5f;

    private static SKTypeface? s_font;

    public Picture(byte[] file)
    {
        Svg = XElement.Parse(Encoding.UTF8.GetString(file));
        s_font ??= FontOf(Svg);
        Page = SKRect.Create(Number(Svg, "width"), Number(Svg, "height"));
        Labels = [.. Named("text").Select(LabelOf)];
        Traces = [.. Named("path").Select(TraceOf)];
        IEnumerable<Trace> borders = Traces.Where(trace => trace is { Width: 1, Points.Length: > 4 });
        Frames = [.. borders.Select(border => Around(border.Points))];
    }

    public XElement Svg { get; }

    public SKRect Page { get; }

    public Label[] Labels { get; }

    public Trace[] Traces { get; }

    /// <summary>The borders of the panels and of the colour bars.</summary>
    public SKRect[] Frames { get; }

    public SKRect[] Panels => [.. Frames.Where(frame => frame.Width > 100)];

    /// <summary>Each block of text, with blanks between its lines and around its subscripts.</summary>
    public string[] Texts =>
        [.. Labels.GroupBy(label => label.Anchor).Select(block => string.Join(' ', block.Select(part => part.Text)))];

    public static Picture Of(Figure figure) => new(figure.ToSvg());

    /// <summary>The pieces of the curves in a panel.</summary>
    public Trace[] CurvesIn(int panel) => [.. Inside(panel).Where(trace => trace.Width > ThinnestCurve)];

    /// <summary>The outlined markers in a panel.</summary>
    public SKPoint[] MarkersIn(int panel) =>
        [
            .. from trace in Inside(panel)
            where trace.Width is > 1 and < ThinnestCurve
            let box = Around(trace.Points)
            select new SKPoint(box.MidX, box.MidY),
        ];

    /// <summary>The filled areas in a panel.</summary>
    public SKRect[] BandsIn(int panel) =>
        [.. Inside(panel).Where(trace => trace.Width == 0).Select(trace => Around(trace.Points))];

    /// <summary>The labels on the left of a panel, from the bottom up.</summary>
    public Label[] TicksLeftOf(int panel)
    {
        SKRect frame = Panels[panel];
        return [.. Level(frame).Where(label => frame.Left - label.Ink.Right is > 0 and < 15)];
    }

    /// <summary>The labels of a map's colour bar, from the bottom up.</summary>
    public Label[] TicksOfBar()
    {
        SKRect bar = Frames.Except(Panels).Single();
        return [.. Level(bar).Where(label => label.Ink.Left - bar.Right is > 0 and < 15)];
    }

    /// <summary>The value at a place, on a logarithmic horizontal axis with two known labels.</summary>
    public double ReadLogX(float x, (string Text, double Value) one, (string Text, double Value) other)
    {
        float PlaceOf(string text) =>
            Labels.Where(label => label.Text == text).MaxBy(label => label.Anchor.Y)!.Anchor.X;
        double share = (x - PlaceOf(one.Text)) / (PlaceOf(other.Text) - PlaceOf(one.Text));
        return one.Value * Math.Pow(other.Value / one.Value, share);
    }

    /// <summary>The number at a height, by the labels of a panel's linear vertical axis.</summary>
    public double ReadY(int panel, float y)
    {
        Label[] ticks = TicksLeftOf(panel);
        double share = (y - ticks[0].Anchor.Y) / (ticks[^1].Anchor.Y - ticks[0].Anchor.Y);
        return double.Lerp(Parse(ticks[0].Text), Parse(ticks[^1].Text), share);
    }

    /// <summary>Text that leaves the page, or touches a panel or other text.</summary>
    public IEnumerable<string> Faults()
    {
        foreach ((int index, Label label) in Labels.Index())
        {
            if (!Page.Contains(label.Ink))
            {
                yield return $"'{label.Text}' leaves the page";
            }

            if (Frames.Any(label.Ink.IntersectsWith))
            {
                yield return $"'{label.Text}' touches a panel";
            }

            foreach (Label other in Labels.Skip(index + 1).Where(other => Overlap(label, other)))
            {
                yield return $"'{label.Text}' overlaps '{other.Text}'";
            }
        }
    }

    /// <summary>Blocks must stand a little apart. Within one, a subscript may tuck under its letter.</summary>
    private static bool Overlap(Label one, Label other)
    {
        float clearance = one.Anchor == other.Anchor ? -1 : 1;
        return SKRect.Inflate(one.Ink, clearance, clearance).IntersectsWith(other.Ink);
    }

    private static SKTypeface FontOf(XElement svg)
    {
        string style = svg.Elements().Single(each => each.Name.LocalName == "style").Value;
        string base64 = style.Split("base64,")[1].Split(')')[0];
        return SKTypeface.FromData(SKData.CreateCopy(Convert.FromBase64String(base64)));
    }

    private static Label LabelOf(XElement element)
    {
        string text = element.Value.Trim('\n', '\t');
        SKMatrix transform = Numbers(element, "transform") switch
        {
            [float x, float y] => SKMatrix.CreateTranslation(x, y),
            [float a, float b, float c, float d, float x, float y] => new(a, c, x, b, d, y, 0, 0, 1),
            _ => throw new InvalidOperationException($"unknown transform of '{text}'"),
        };

        using var font = new SKFont(s_font, Number(element, "font-size"));
        var ink = new SKPath();
        foreach ((ushort glyph, float x) in font.GetGlyphs(text).Zip(Numbers(element, "x")))
        {
            using SKPath outline = font.GetGlyphPath(glyph);
            ink.AddPath(outline, x, Number(element, "y"));
        }

        using (ink)
        {
            return new(text, transform.MapPoint(0, 0), transform.MapRect(ink.TightBounds));
        }
    }

    private static Trace TraceOf(XElement path)
    {
        SKPoint[] points = [.. Numbers(path, "d").Chunk(2).Select(pair => new SKPoint(pair[0], pair[1]))];
        return new(points, path.Attribute("stroke")?.Value ?? "", Number(path, "stroke-width"));
    }

    private static SKRect Around(SKPoint[] points) =>
        new(points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y));

    private static double Parse(string text) => double.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture);

    private static float Number(XElement element, string name) => Numbers(element, name).FirstOrDefault();

    private static float[] Numbers(XElement element, string name) =>
        [.. Numeral().Matches(element.Attribute(name)?.Value ?? "").Select(match => (float)Parse(match.Value))];

    [GeneratedRegex(@"-?[\d.]+(e[-+]?\d+)?")]
    private static partial Regex Numeral();

    private IEnumerable<XElement> Named(string name) => Svg.Descendants().Where(each => each.Name.LocalName == name);

    private IEnumerable<Trace> Inside(int panel)
    {
        SKRect frame = SKRect.Inflate(Panels[panel], 5, 5);
        return Traces.Where(trace => trace.Points.All(frame.Contains));
    }

    private IEnumerable<Label> Level(SKRect frame) =>
        Labels
            .Where(label => label.Anchor.Y > frame.Top - 1 && label.Anchor.Y < frame.Bottom + 1)
            .OrderByDescending(label => label.Anchor.Y);
}
