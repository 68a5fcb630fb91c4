using System.Runtime.CompilerServices;
using Eos.Numbers;

namespace Eos.State;

/// <summary>
/// The number fractions of a vector of points, and what has been worked out from them alone. It belongs to one thread
/// and outlasts a call, so that work is done again only when the fractions change. It allocates only to grow.
/// </summary>
internal sealed class KnownComposition<T>
    where T : unmanaged, IReal<T>
{
    [ThreadStatic]
    private static KnownComposition<T>? _spare;

    private AlignedArray<T> _fractions = new(0);
    private int[] _present = [];
    private int _presentCount;
    private SpeciesGroup<T>[] _groups = [];
    private int _groupCount;

    public IonFactors[] Species { get; private set; } = [];

    /// <summary>Each species' fraction. That of one which is not <see cref="Present"/> is 0.</summary>
    public Span<T> Fractions
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _fractions.Values[..Species.Length];
    }

    public ReadOnlySpan<int> Present => _present.AsSpan(0, _presentCount);

    /// <inheritdoc cref="Abundances{T}.IsUniform"/>
    public bool IsUniform { get; private set; }

    /// <summary>
    /// Whether all lanes hold the same point, so that a sum over species may spread them over the lanes.
    /// </summary>
    public bool IsOnePoint { get; set; }

    /// <summary>The results of the terms' <see cref="CompositionFunctions{TFunctions}"/>.</summary>
    public KeptResults<T> Results { get; } = new();

    /// <summary>The species that are present, as many to a group as there are lanes. Only for one point.</summary>
    public ReadOnlySpan<SpeciesGroup<T>> Groups
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_groupCount == 0)
            {
                FormGroups();
            }

            return _groups.AsSpan(0, _groupCount);
        }
    }

    /// <summary>This thread's spare one. If it is not returned, as after an exception, the next is made anew.</summary>
    public static KnownComposition<T> Borrow()
    {
        KnownComposition<T> borrowed = _spare ?? new();
        _spare = null;
        return borrowed;
    }

    public void Return() => _spare = this;

    /// <summary>Forgets the last composition. The caller then writes the fractions of those that are present.</summary>
    public void Start(IonFactors[] species, ReadOnlySpan<int> present, bool isUniform)
    {
        if (species != Species || !present.SequenceEqual(Present))
        {
            ChangeSpecies(species, present);
        }

        IsUniform = isUniform;
        _groupCount = 0;
        Results.Clear();
    }

    private void ChangeSpecies(IonFactors[] species, ReadOnlySpan<int> present)
    {
        Span<T> fractions = Fractions;
        foreach (int j in Present)
        {
            fractions[j] = default;
        }

        if (_fractions.Length < species.Length)
        {
            _fractions = new(species.Length);
            _present = new int[species.Length];
            _groups = new SpeciesGroup<T>[(species.Length + T.Width - 1) / T.Width];
        }

        Species = species;
        present.CopyTo(_present);
        _presentCount = present.Length;
    }

    private void FormGroups()
    {
        int count = 0;
        for (int first = 0; first < _presentCount; first += T.Width)
        {
            SpeciesGroup<T> group = _groups[count++] ??= new();
            group.Fill(Species, Present.Slice(first, Math.Min(T.Width, _presentCount - first)), Fractions);
        }

        _groupCount = count;
    }
}
