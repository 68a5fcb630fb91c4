using System.Runtime.CompilerServices;
using Eos.Numbers;

namespace Eos.State;

/// <summary>Short lists of numbers, each kept under the object that computed it.</summary>
internal sealed class KeptResults<T>
    where T : unmanaged
{
    // The standard terms need eight numbers in three lists.
    private const int UsualNumbers = 8;
    private const int UsualLists = 4;

    private AlignedArray<T> _numbers = new(UsualNumbers);
    private Entry[] _entries = new Entry[UsualLists];
    private int _numberCount;
    private int _entryCount;

    public void Clear()
    {
        _numberCount = 0;
        _entryCount = 0;
    }

    /// <summary>The owner's list, which is empty if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Find(object owner)
    {
        foreach (ref readonly Entry entry in _entries.AsSpan(0, _entryCount))
        {
            if (entry.Owner == owner)
            {
                return _numbers.Values.Slice(entry.Start, entry.Length);
            }
        }

        return [];
    }

    /// <summary>Room for the next list. It is kept only once <see cref="Keep"/> says that it has been filled.</summary>
    public Span<T> Room(int length)
    {
        if (_numberCount + length > _numbers.Length)
        {
            var larger = new AlignedArray<T>(2 * (_numberCount + length));
            _numbers.Values.CopyTo(larger.Values);
            _numbers = larger;
        }

        return _numbers.Values.Slice(_numberCount, length);
    }

    public void Keep(object owner, int length)
    {
        if (_entryCount == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * _entryCount);
        }

        _entries[_entryCount++] = new(owner, _numberCount, length);
        _numberCount += length;
    }

    private readonly record struct Entry(object Owner, int Start, int Length);
}
