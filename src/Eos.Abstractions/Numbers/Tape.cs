using System.Runtime.CompilerServices;

namespace Eos.Numbers;

/// <summary>
/// A record of how the <see cref="Taped{T}"/> numbers of one thread were made from one another. Read backwards, it
/// gives the derivatives of one result by every variable, for about the cost of computing that result.
/// </summary>
/// <typeparam name="T">The type of the values, and so of the derivatives.</typeparam>
internal sealed class Tape<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>The place of every number that depends on no variable.</summary>
    public const int Constant = 0;

    private const int FirstCapacity = 256;

    [ThreadStatic]
    private static Tape<T>? _ofThisThread;

    private Link[] _links = new Link[FirstCapacity];
    private int _linkCount;
    private int _placeCount = Constant + 1;

    // For each place: the result's derivative by it, and the lanes in which the result depends on it at all.
    private T[] _slopes = [];
    private uint[] _reached = [];

    /// <summary>Each thread keeps its tape, so that only its first evaluations allocate.</summary>
    public static Tape<T> OfThisThread
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _ofThisThread ??= new();
    }

    /// <summary>Gives a place on this thread's tape to a number made from one other, with ∂number/∂a.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Note(int a, in T byA)
    {
        Tape<T> tape = OfThisThread;
        int place = tape.NewPlace();
        tape.Connect(place, a, byA);
        return place;
    }

    /// <summary>The same for a number made from two.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Note(int a, in T byA, int b, in T byB)
    {
        Tape<T> tape = OfThisThread;
        int place = tape.NewPlace();
        tape.Connect(place, a, byA);
        tape.Connect(place, b, byB);
        return place;
    }

    /// <summary>Starts a recording. One may start and end inside another.</summary>
    public Recording Start() => new(this, _placeCount, _linkCount);

    /// <summary>A place for a new number.</summary>
    public int NewPlace() => _placeCount++;

    /// <summary>Notes ∂result/∂operand. Outside the given lanes the result does not depend on the operand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Connect(int result, int operand, in T partial, uint lanes = uint.MaxValue)
    {
        if (operand == Constant)
        {
            return;
        }

        if (_linkCount == _links.Length)
        {
            Array.Resize(ref _links, 2 * _linkCount);
        }

        ref Link link = ref _links[_linkCount++];
        link.Result = result;
        link.Operand = operand;
        link.Lanes = lanes;
        link.Partial = partial;
    }

    private void Unwind(int result, int firstPlace, int firstLink)
    {
        if (_slopes.Length < _placeCount)
        {
            _slopes = new T[2 * _placeCount];
            _reached = new uint[2 * _placeCount];
        }

        uint everyLane = (1u << T.Width) - 1;
        T[] slopes = _slopes;
        uint[] reached = _reached;
        reached.AsSpan(firstPlace.._placeCount).Clear();
        slopes[result] = 1;
        reached[result] = everyLane;
        for (int i = _linkCount - 1; i >= firstLink; i--)
        {
            ref readonly Link link = ref _links[i];
            uint lanes = reached[link.Result] & link.Lanes;
            if (lanes == 0)
            {
                continue;
            }

            T share = slopes[link.Result] * link.Partial;
            if (lanes != everyLane)
            {
                // A branch that a lane did not take may be NaN there, and must be left out, not multiplied by 0.
                share = T.Select(new(lanes, T.Width), share, 0);
            }

            slopes[link.Operand] = reached[link.Operand] == 0 ? share : slopes[link.Operand] + share;
            reached[link.Operand] |= lanes;
        }
    }

    /// <summary>The end of the tape, from where it started. Disposing of it erases that part.</summary>
    public readonly ref struct Recording(Tape<T> tape, int firstPlace, int firstLink)
    {
        /// <summary>A number to differentiate by.</summary>
        public Taped<T> Variable(in T value) => new(value, tape.NewPlace());

        /// <summary>Works out the derivatives of one result, which <see cref="SlopeBy"/> then gives.</summary>
        public void Differentiate(in Taped<T> result) => tape.Unwind(result.Place, firstPlace, firstLink);

        public T SlopeBy(in Taped<T> variable) => tape._reached[variable.Place] == 0 ? 0 : tape._slopes[variable.Place];

        public void Dispose()
        {
            tape._placeCount = firstPlace;
            tape._linkCount = firstLink;
        }
    }

    private struct Link
    {
        public T Partial;
        public int Result;
        public int Operand;
        public uint Lanes;
    }
}
