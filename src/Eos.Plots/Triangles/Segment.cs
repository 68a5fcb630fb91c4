using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>A straight line on the page, and the places beside it.</summary>
internal readonly record struct Segment(Pixel Start, Pixel End)
{
    public float Length => Start.DistanceFrom(End);

    /// <summary>The place so far along it from its start, and so far to its left.</summary>
    public Pixel At(float along, float left = 0)
    {
        float across = (End.X - Start.X) / Length;
        float down = (End.Y - Start.Y) / Length;
        return new(Start.X + along * across + left * down, Start.Y + along * down - left * across);
    }

    public float DistanceFrom(Pixel place)
    {
        if (Length == 0)
        {
            return Start.DistanceFrom(place);
        }

        float along = ((place.X - Start.X) * (End.X - Start.X) + (place.Y - Start.Y) * (End.Y - Start.Y)) / Length;
        return At(Math.Clamp(along, 0, Length)).DistanceFrom(place);
    }

    public float DistanceFrom(Segment other)
    {
        if (Separates(other) && other.Separates(this))
        {
            return 0;
        }

        float[] ofEnds =
        [
            DistanceFrom(other.Start),
            DistanceFrom(other.End),
            other.DistanceFrom(Start),
            other.DistanceFrom(End),
        ];
        return ofEnds.Min();
    }

    private bool Separates(Segment other) => Side(other.Start) * Side(other.End) < 0;

    private float Side(Pixel place) =>
        (End.X - Start.X) * (place.Y - Start.Y) - (End.Y - Start.Y) * (place.X - Start.X);
}
