using Eos.Common.Text;
using Eos.Inversion;
using Eos.Models;

namespace Eos.Points;

/// <summary>Every pair of values of two coordinates, at one composition. Runs and threads may share it.</summary>
public sealed class Grid : PointSource
{
    private readonly Axis _slow;
    private readonly Axis _fast;
    private readonly double[]? _fastValues;

    /// <summary>
    /// A grid over two of <c>rho</c>, <c>Gamma</c>, <c>T</c> and <c>Tp_over_T</c>, or over a pair to invert.
    /// The one that is later in <see cref="Coordinates"/> varies fastest.
    /// </summary>
    /// <exception cref="EosInputException">The two do not fix a state, or have too many points.</exception>
    public Grid(Axis one, Axis other, Composition composition)
    {
        ArgumentNullException.ThrowIfNull(one);
        ArgumentNullException.ThrowIfNull(other);
        ArgumentNullException.ThrowIfNull(composition);
        bool isInOrder = PlaceOf(one) <= PlaceOf(other);
        _slow = isInOrder ? one : other;
        _fast = isInOrder ? other : one;
        if (Count > MostPoints)
        {
            throw new EosInputException($"the grid has {Count} points; the limit is {MostPoints}");
        }

        Given = PowerLawCoordinates.FixTheState(_slow.Column, _fast.Column)
            ? Given.RhoT
            : _fast.Written.Blame(() => GivenPairs.Parse($"{_slow.Column},{_fast.Column}"));
        Composition = composition;
        _fastValues = _fast.TryToArray();
    }

    /// <summary>The columns that can be an axis.</summary>
    public static IReadOnlyList<string> Coordinates { get; } = ["rho", "Gamma", "P", "T", "Tp_over_T", "U", "S", "H"];

    /// <inheritdoc/>
    public override Given Given { get; }

    /// <inheritdoc/>
    public override Composition Composition { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Species> Species => Composition.Species;

    /// <inheritdoc/>
    public override IReadOnlyList<Axis> Axes => [_slow, _fast];

    /// <summary>How many points it has.</summary>
    public long Count => _slow.Count * _fast.Count;

    /// <inheritdoc/>
    protected internal override PointReader OpenReader(EquationOfState eos)
    {
        bool needsConversion = Given == Given.RhoT && (_slow.Column, _fast.Column) is not ("rho", "T");
        return new Reader(this, needsConversion ? new(_slow, _fast, eos, Composition) : null);
    }

    private static int PlaceOf(Axis axis)
    {
        int place = Coordinates.ToList().IndexOf(axis.Column);
        return place >= 0
            ? place
            : throw new EosInputException(Wording.Unknown("coordinate", axis.Column, Coordinates));
    }

    private void CopyFastValues(long start, Span<double> destination)
    {
        if (_fastValues is not null)
        {
            _fastValues.AsSpan((int)start, destination.Length).CopyTo(destination);
            return;
        }

        for (int k = 0; k < destination.Length; k++)
        {
            destination[k] = _fast[start + k];
        }
    }

    private sealed class Reader(Grid grid, PowerLawCoordinates? conversion) : PointReader
    {
        private long _next;

        public override double? Share => (double)_next / grid.Count;

        public override bool Read(PointBlock block)
        {
            block.Count = (int)Math.Min(block.Capacity, grid.Count - _next);
            int filled = 0;
            while (filled < block.Count)
            {
                (long row, long column) = Math.DivRem(_next + filled, grid._fast.Count);
                int length = (int)Math.Min(block.Count - filled, grid._fast.Count - column);
                block.First.AsSpan(filled, length).Fill(grid._slow[row]);
                grid.CopyFastValues(column, block.Second.AsSpan(filled, length));
                filled += length;
            }

            conversion?.ToDensityAndTemperature(block);
            _next += block.Count;
            return block.Count > 0;
        }
    }
}
