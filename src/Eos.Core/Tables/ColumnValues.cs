using System.Collections;

namespace Eos.Tables;

/// <summary>
/// The values of one column, which can be read but not changed. Those of a block throw
/// <see cref="InvalidOperationException"/> once the next block has been asked for.
/// </summary>
/// <typeparam name="T">A number or a text.</typeparam>
public sealed class ColumnValues<T> : IReadOnlyList<T>
{
    private readonly ReadOnlyMemory<T> _values;
    private readonly BlockLife? _life;

    internal ColumnValues(ReadOnlyMemory<T> values, BlockLife? life)
    {
        life?.RequireCurrent();
        _values = values;
        _life = life;
    }

    /// <summary>How many rows there are.</summary>
    public int Count => _values.Length;

    /// <summary>The value in a row.</summary>
    public T this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            return AsSpan()[index];
        }
    }

    /// <summary>The values in place. Do not keep those of a block: the next one overwrites them unnoticed.</summary>
    public ReadOnlyMemory<T> AsMemory()
    {
        _life?.RequireCurrent();
        return _values;
    }

    /// <inheritdoc cref="AsMemory"/>
    public ReadOnlySpan<T> AsSpan() => AsMemory().Span;

    /// <summary>A copy of the values.</summary>
    public T[] ToArray() => AsSpan().ToArray();

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator()
    {
        for (int row = 0; row < Count; row++)
        {
            yield return this[row];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
