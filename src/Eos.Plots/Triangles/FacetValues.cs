namespace Eos.Plots.Triangles;

/// <summary>A quantity over one facet: linear, but not across a jump or towards a row without an answer.</summary>
internal sealed class FacetValues
{
    private readonly int[] _rows;
    private readonly double[] _values;

    // For each corner, which corners are on its side of any jump.
    private readonly bool[][] _sides;

    public FacetValues(Facet facet, Liquidus liquidus, double[] values, bool followsSolid)
    {
        bool AreJoined(int one, int other) =>
            double.IsFinite(values[one]) == double.IsFinite(values[other])
            && !(followsSolid && liquidus.JumpsBetween(one, other));

        _rows = facet.Corners;
        _values = values;
        _sides = [.. _rows.Select(one => _rows.Select(other => AreJoined(one, other)).ToArray())];
    }

    /// <summary>The value where the corners have these weights.</summary>
    public double At(double[] weights)
    {
        bool[] isOnSide = HeaviestSide(weights);
        double sum = 0;
        for (int corner = 0; corner < _rows.Length; corner++)
        {
            if (isOnSide[corner])
            {
                sum += weights[corner] * _values[_rows[corner]];
            }
        }

        return sum / WeightOf(isOnSide, weights);
    }

    /// <summary>The rows that go into that value.</summary>
    public IEnumerable<int> RowsAt(double[] weights)
    {
        bool[] isOnSide = HeaviestSide(weights);
        return _rows.Where((_, corner) => isOnSide[corner] && weights[corner] > 0);
    }

    private static double WeightOf(bool[] isOnSide, double[] weights)
    {
        double weight = 0;
        for (int corner = 0; corner < weights.Length; corner++)
        {
            weight += isOnSide[corner] ? weights[corner] : 0;
        }

        return weight;
    }

    private bool[] HeaviestSide(double[] weights)
    {
        bool[] heaviest = _sides[0];
        foreach (bool[] side in _sides)
        {
            if (WeightOf(side, weights) > WeightOf(heaviest, weights))
            {
                heaviest = side;
            }
        }

        return heaviest;
    }
}
