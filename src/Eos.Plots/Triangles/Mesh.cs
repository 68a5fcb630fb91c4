namespace Eos.Plots.Triangles;

/// <summary>Three neighbouring rows of the table, anticlockwise. Values between them are interpolated.</summary>
internal readonly record struct Facet(int A, int B, int C)
{
    public int[] Corners => [A, B, C];

    public (int From, int To)[] Sides => [(A, B), (B, C), (C, A)];
}

/// <summary>Joins the liquids of a phase diagram into facets. Their grid may be uneven, and in any order.</summary>
internal static class Mesh
{
    // Three liquids that span less than this area are on one line, but for rounding.
    private const double LeastArea = 1e-14;

    public static Facet[] Of(Mix[] liquids)
    {
        // Each line of equal y has the same values of x, as far as x + y ≤ 1 allows.
        int[][] lines =
        [
            .. from row in Enumerable.Range(0, liquids.Length).DistinctBy(row => liquids[row])
            group row by liquids[row].Y into line
            orderby line.Key
            select line.OrderBy(row => liquids[row].X).ToArray(),
        ];
        IEnumerable<Facet> strips = lines.Zip(lines.Skip(1), Between).SelectMany(strip => strip);
        return [.. strips, .. Notches([.. lines.Select(line => line[^1])], liquids)];
    }

    private static IEnumerable<Facet> Between(int[] lower, int[] upper)
    {
        for (int step = 0; step < lower.Length - 1; step++)
        {
            yield return new(lower[step], lower[step + 1], upper[Math.Min(step, upper.Length - 1)]);
            if (step + 1 < upper.Length)
            {
                yield return new(lower[step + 1], upper[step + 1], upper[step]);
            }
        }
    }

    /// <summary>Where x and y have unlike steps, the lines' ends make a staircase. This fills its corners.</summary>
    private static IEnumerable<Facet> Notches(int[] ends, Mix[] liquids)
    {
        List<int> outline = [];
        foreach (int end in ends)
        {
            while (
                outline is [.., int before, int last] && Area(liquids[before], liquids[end], liquids[last]) > LeastArea
            )
            {
                yield return new(before, end, last);
                outline.RemoveAt(outline.Count - 1);
            }

            outline.Add(end);
        }
    }

    /// <summary>Positive if the corners run anticlockwise.</summary>
    private static double Area(Mix a, Mix b, Mix c) => ((b.X - a.X) * (c.Y - a.Y) - (c.X - a.X) * (b.Y - a.Y)) / 2;
}
