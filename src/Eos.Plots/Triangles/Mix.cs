namespace Eos.Plots.Triangles;

/// <summary>A place in the triangle: the number fractions of the second and the third species.</summary>
internal readonly record struct Mix(double X, double Y)
{
    public bool IsKnown => double.IsFinite(X) && double.IsFinite(Y);

    /// <summary>The mixture that lies this part of the way to another.</summary>
    public Mix Towards(Mix other, double part) => new(double.Lerp(X, other.X, part), double.Lerp(Y, other.Y, part));

    /// <summary>The largest change in any of the three fractions.</summary>
    public double DistanceTo(Mix other)
    {
        double inSecond = other.X - X;
        double inThird = other.Y - Y;
        return Math.Max(Math.Abs(inSecond + inThird), Math.Max(Math.Abs(inSecond), Math.Abs(inThird)));
    }
}
