using System.Globalization;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>Text that is measured, and broken into lines where it is too wide. All of a figure's text is one.</summary>
internal sealed record TextBlock : IShape
{
    /// <summary>The angle of text that is read from bottom to top.</summary>
    public const float Upwards = 90;

    // As shares of the size. The baseline is where digits stand in the middle of their line.
    private const float LineSpacing = 1.3f;
    private const float Baseline = 1.01f;

    private readonly TextLine[] _lines;
    private readonly float _size;

    public TextBlock(string text, float size, float widest = float.PositiveInfinity, bool hasSubscripts = false)
    {
        Text = text;
        _size = size;
        _lines = [.. Wrap(new(PlotFont.Drawable(text).Trim(), size, hasSubscripts), widest)];
        Width = _lines.Select(line => line.Width).DefaultIfEmpty().Max();
    }

    /// <summary>The text as it was given.</summary>
    public string Text { get; }

    /// <summary>Its length in the direction of reading.</summary>
    public float Width { get; }

    public float Height => _lines.Length * LineSpacing * _size;

    public Pixel Centre { get; init; }

    /// <summary>How far it is turned anticlockwise, in degrees.</summary>
    public float Angle { get; init; }

    /// <summary>Whether its lines start under one another. Otherwise they are centred.</summary>
    public bool IsFlushLeft { get; init; }

    public void Paint(SKCanvas canvas)
    {
        canvas.Save();
        canvas.Translate(Centre.X, Centre.Y);
        canvas.RotateDegrees(-Angle);
        foreach ((int index, TextLine line) in _lines.Index())
        {
            float left = -(IsFlushLeft ? Width : line.Width) / 2;
            float baseline = -Height / 2 + (index * LineSpacing + Baseline) * _size;
            line.Paint(canvas, left, baseline);
        }

        canvas.Restore();
    }

    private static IEnumerable<TextLine> Wrap(TextLine rest, float widest)
    {
        while (rest.Text != "")
        {
            int length = LengthOfFirstLine(rest, widest);
            yield return rest with
            {
                Text = rest.Text[..length].TrimEnd(),
            };
            rest = rest with { Text = rest.Text[length..].TrimStart() };
        }
    }

    /// <summary>Before a unit, after a late comma, or at a blank; within a word only if that is too wide.</summary>
    private static int BestBreak(string text, int fitting)
    {
        int beforeUnit = text.LastIndexOf("  ", fitting, StringComparison.Ordinal);
        if (beforeUnit > 0)
        {
            return beforeUnit;
        }

        int afterComma = text.LastIndexOf(", ", fitting, StringComparison.Ordinal) + 1;
        if (afterComma > fitting / 2)
        {
            return afterComma;
        }

        int blank = text.LastIndexOf(' ', fitting);
        return blank > 0 ? blank : fitting;
    }

    private static int LengthOfFirstLine(TextLine line, float widest)
    {
        string text = line.Text;
        int fitting = StringInfo.GetNextTextElementLength(text);
        while (fitting < text.Length)
        {
            int longer = fitting + StringInfo.GetNextTextElementLength(text, fitting);
            TextLine start = line with { Text = text[..longer] };
            if (start.Width > widest)
            {
                return BestBreak(text, fitting);
            }

            fitting = longer;
        }

        return fitting;
    }
}
