using Eos.Models;
using Eos.Points;

namespace Eos.Native.Tables;

/// <summary>A copy of the caller's arrays.</summary>
internal sealed class ArrayPoints : PointSource, IPoints
{
    private readonly double[] _first;
    private readonly double[] _second;
    private readonly double[] _fractions;

    /// <summary>The second quantity may be empty, where only densities are needed.</summary>
    public ArrayPoints(Given given, double[] first, double[] second, Species[] species, double[] fractions)
    {
        if (!Enum.IsDefined(given))
        {
            throw new EosInputException($"{given} is not a pair that can be given");
        }

        if (fractions.Length != species.Length && fractions.Length != (long)species.Length * first.Length)
        {
            throw new EosInputException(
                $"there are {fractions.Length} fractions; "
                    + $"expected {species.Length}, or {species.Length} for each of the {first.Length} points"
            );
        }

        Given = given;
        Species = species;
        Composition = fractions.Length == species.Length ? new(species, fractions) : null;
        _first = first;
        _second = second;
        _fractions = fractions;
    }

    public override Given Given { get; }

    public override IReadOnlyList<Species> Species { get; }

    public override Composition? Composition { get; }

    public PointSource Open(bool densityOnly) =>
        densityOnly || _second.Length == _first.Length
            ? this
            : throw new EosInputException("these points have densities alone, which serve only melting and freezing");

    protected override PointReader OpenReader(EquationOfState eos) => new Reader(this);

    private sealed class Reader(ArrayPoints points) : PointReader
    {
        // Cancellation is noticed between blocks, so one must take well under a second even for a slow inversion.
        private const int LargestBlock = 1024;

        private int _next;

        public override bool Read(PointBlock block)
        {
            block.Count = Math.Min(Math.Min(block.Capacity, LargestBlock), points._first.Length - _next);
            points._first.AsSpan(_next, block.Count).CopyTo(block.First);
            if (points._second.Length > 0)
            {
                points._second.AsSpan(_next, block.Count).CopyTo(block.Second);
            }

            int species = points.Species.Count;
            for (int point = 0; point < block.Count && points.Composition is null; point++)
            {
                points._fractions.AsSpan((_next + point) * species, species).CopyTo(block.FractionsOf(point));
            }

            _next += block.Count;
            return block.Count > 0;
        }
    }
}
