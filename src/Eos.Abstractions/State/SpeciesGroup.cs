using System.Runtime.CompilerServices;

namespace Eos.State;

/// <summary>
/// Some species of one point, one in each lane. Spare lanes repeat the last species, and are never summed.
/// </summary>
internal sealed class SpeciesGroup<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>The members' number fractions. Spare lanes hold earlier ones.</summary>
    public LaneValues Fractions;

    private readonly int[] _members = new int[T.Width];
    private IonFactors[] _species = [];

    // The members' constants for each formula that has asked. Entries beyond the count are kept for their room.
    private readonly List<(IonConstants Owner, LaneValues[] Values)> _constants = [];
    private int _constantsInUse;

    public IonLanes Lanes { get; } = new();

    /// <summary>How many lanes hold a species of their own.</summary>
    public int Count { get; private set; }

    public void Fill(IonFactors[] species, ReadOnlySpan<int> members, ReadOnlySpan<T> fractions)
    {
        if (species != _species || !members.SequenceEqual(_members.AsSpan(0, Count)))
        {
            ChangeMembers(species, members);
        }

        Unsafe.SkipInit(out LaneValues fraction);
        for (int lane = 0; lane < members.Length; lane++)
        {
            T.Store(fractions[members[lane]], LaneValues.Open(fraction));
            Fractions.Copy(lane, fraction);
        }
    }

    /// <summary>The members' values of one formula's constants.</summary>
    public LaneValues[] ValuesOf(IonConstants constants)
    {
        for (int k = 0; k < _constantsInUse; k++)
        {
            if (_constants[k].Owner == constants)
            {
                return _constants[k].Values;
            }
        }

        return Gather(constants);
    }

    private void ChangeMembers(IonFactors[] species, ReadOnlySpan<int> members)
    {
        _species = species;
        Count = members.Length;
        _constantsInUse = 0;
        for (int lane = 0; lane < T.Width; lane++)
        {
            _members[lane] = members[Math.Min(lane, Count - 1)];
            Lanes.Set(lane, species[_members[lane]].Lanes);
        }
    }

    private LaneValues[] Gather(IonConstants constants)
    {
        if (_constantsInUse == _constants.Count)
        {
            _constants.Add((constants, []));
        }

        LaneValues[] values = _constants[_constantsInUse].Values;
        if (values.Length < constants.Count)
        {
            values = new LaneValues[constants.Count];
        }

        for (int lane = 0; lane < T.Width; lane++)
        {
            LaneValues[] ofMember = constants.Of(_members[lane])!;
            for (int k = 0; k < ofMember.Length; k++)
            {
                values[k].Copy(lane, ofMember[k]);
            }
        }

        _constants[_constantsInUse++] = (constants, values);
        return values;
    }
}
