namespace Eos.Plots.Triangles;

/// <summary>Finds the line on which the density contrast changes sign, facet by facet.</summary>
internal static class FloatingLine
{
    /// <summary>Its pieces. Each runs so that the liquids whose crystals float are on its left.</summary>
    public static List<Mix[]> Of(Liquidus liquidus)
    {
        Dictionary<Crossing, Crossing> next = [];
        foreach (Facet facet in liquidus.Facets)
        {
            bool isSolved = facet.Corners.All(row => double.IsFinite(liquidus.Contrasts[row]));
            if (isSolved && facet.Corners.Count(liquidus.Floats) is 1 or 2)
            {
                (int From, int To) entry = facet.Sides.Single(s => liquidus.Floats(s.From) && !liquidus.Floats(s.To));
                (int From, int To) exit = facet.Sides.Single(s => !liquidus.Floats(s.From) && liquidus.Floats(s.To));
                next[new(Floating: entry.From, Sinking: entry.To)] = new(Floating: exit.To, Sinking: exit.From);
            }
        }

        // Open pieces are followed from their starts. What is left then is loops.
        Crossing[] starts = [.. next.Keys.Except(next.Values), .. next.Keys];
        List<Mix[]> pieces = [];
        foreach (Crossing start in starts.Where(next.ContainsKey))
        {
            List<Crossing> piece = [start];
            while (next.Remove(piece[^1], out Crossing following))
            {
                piece.Add(following);
            }

            pieces.Add([.. piece.Select(crossing => PlaceOf(crossing, liquidus))]);
        }

        return pieces;
    }

    /// <summary>Across a valley the contrast does not pass through 0. Its jump is put midway.</summary>
    private static Mix PlaceOf(Crossing crossing, Liquidus liquidus)
    {
        double below = liquidus.Contrasts[crossing.Floating];
        double above = liquidus.Contrasts[crossing.Sinking];
        double part = liquidus.JumpsBetween(crossing.Floating, crossing.Sinking) ? 0.5 : below / (below - above);
        return liquidus.Liquids[crossing.Floating].Towards(liquidus.Liquids[crossing.Sinking], part);
    }

    /// <summary>A side of a facet that the line crosses, by its two rows.</summary>
    private readonly record struct Crossing(int Floating, int Sinking);
}
