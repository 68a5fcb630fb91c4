using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;
using Palette = Eos.Plots.Painting.Palette;

namespace Eos.Plots.Triangles;

/// <summary>Draws the line on which crystals start to float, with teeth towards the side where they do.</summary>
internal sealed class FloatingLinePainter(Liquidus liquidus, TriangleFrame frame)
{
    private const string Meaning = "density contrast 0: crystals float on the side of the teeth";

    private const float ToothSpacing = 20;
    private const float ToothWidth = 8;
    private const float ToothHeight = 7.5f;

    // A step that starts this near the end of the last one continues it.
    private const float Resolution = 0.01f;

    private static readonly Pen Line = new(Palette.Black, LinePattern.Solid, Width: 2.4f);

    // A white edge keeps the line visible on any colour.
    private static readonly Pen Edge = new(Colors.White, LinePattern.Solid, Width: 4.5f);
    private static readonly Pen EdgeOfTooth = Edge with { Width = 2 };

    private readonly Pixel[][] _runs = [.. FloatingLine.Of(liquidus).SelectMany(piece => Visible(piece, frame))];

    public IShape[] Draw(ChartLegend legend)
    {
        if (_runs is not [])
        {
            legend.ExplainArea(Meaning, Sample);
        }

        return Shapes(_runs);
    }

    /// <summary>Whether it would hide a mark. Rival solids are flagged in valleys, which it often follows.</summary>
    public bool Covers(Pixel place) => _runs.SelectMany(Steps).Any(step => step.DistanceFrom(place) < ToothHeight);

    private static IEnumerable<Segment> Steps(Pixel[] run) =>
        run.Zip(run.Skip(1), (start, end) => new Segment(start, end));

    private static Group Sample(PixelRect area)
    {
        Pixel[] run = [new(area.Left, area.Bottom - Edge.Width), new(area.Right, area.Bottom - Edge.Width)];
        return new(Shapes([run]));
    }

    private static IShape[] Shapes(Pixel[][] runs)
    {
        Pixel[][] teeth = [.. runs.SelectMany(Teeth)];
        return
        [
            .. runs.Select(run => new Stroke(run, Edge)),
            .. teeth.Select(tooth => new Stroke(tooth, EdgeOfTooth)),
            .. runs.Select(run => new Stroke(run, Line)),
            .. teeth.Select(tooth => new Patch(tooth, Line.Colour)),
        ];
    }

    private static IEnumerable<Pixel[]> Visible(Mix[] piece, TriangleFrame frame)
    {
        List<List<Pixel>> runs = [];
        foreach (
            Segment step in piece.Zip(piece.Skip(1), frame.Visible).OfType<Segment>().Where(step => step.Length > 0)
        )
        {
            if (runs is [] || runs[^1][^1].DistanceFrom(step.Start) > Resolution)
            {
                runs.Add([step.Start]);
            }

            runs[^1].Add(step.End);
        }

        return runs.Select(run => run.ToArray());
    }

    /// <summary>Evenly along the line, and at least one.</summary>
    private static IEnumerable<Pixel[]> Teeth(Pixel[] run)
    {
        Segment[] steps = [.. Steps(run)];
        float length = steps.Sum(step => step.Length);
        float spacing = length / Math.Max(1, MathF.Round(length / ToothSpacing));
        for (float along = spacing / 2; along < length; along += spacing)
        {
            // A line that follows a valley is a staircase. A tooth stands on its general direction, and not on a step.
            var trend = new Segment(PlaceOn(steps, along - spacing / 2), PlaceOn(steps, along + spacing / 2));
            if (trend.Length > 0)
            {
                Pixel left = PlaceOn(steps, along - ToothWidth / 2);
                Pixel right = PlaceOn(steps, along + ToothWidth / 2);
                yield return [left, trend.At(trend.Length / 2, left: ToothHeight), right];
            }
        }
    }

    /// <summary>The place so far along a line. Its first and last steps go on beyond its ends.</summary>
    private static Pixel PlaceOn(Segment[] steps, float along)
    {
        int step = 0;
        for (; step < steps.Length - 1 && along > steps[step].Length; step++)
        {
            along -= steps[step].Length;
        }

        return steps[step].At(along);
    }
}
