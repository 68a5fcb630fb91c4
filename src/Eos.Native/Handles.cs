using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Eos.Native.Tables;

namespace Eos.Native;

/// <summary>A selection, with the equation of state that made it.</summary>
internal sealed record Query(EquationOfState Plasma, Selection Selection);

/// <summary>
/// Handles are serial numbers that are never reused, so a stale or wrong one is refused instead of followed.
/// </summary>
internal static class Handles
{
    private static readonly ConcurrentDictionary<nint, object> Open = new();
    private static readonly Dictionary<Type, string> NamesInC = new()
    {
        [typeof(Model)] = "model",
        [typeof(EquationOfState)] = "plasma",
        [typeof(Query)] = "selection",
        [typeof(IPoints)] = "set of points",
        [typeof(Table)] = "table",
        [typeof(CancellationTokenSource)] = "stop",
    };

    private static long _issued;

    public static nint Add(object target)
    {
        nint handle = (nint)Interlocked.Increment(ref _issued);
        Open[handle] = target;
        return handle;
    }

    // Inlined, the check of the type is one comparison. Every single point makes it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Get<T>(nint handle)
        where T : class =>
        Open.TryGetValue(handle, out object? target) && target is T found ? found : throw Refusal<T>(handle);

    public static void Close<T>(nint handle)
        where T : class
    {
        if (handle != 0 && !Open.TryRemove(new(handle, Get<T>(handle))))
        {
            throw Refusal<T>(handle);
        }
    }

    private static CallException Refusal<T>(nint handle)
    {
        string kind = NamesInC[typeof(T)];
        return handle == 0
            ? new(Status.Null, $"the {kind} is a null pointer")
            : new(Status.Handle, $"the handle is not an open {kind}: it was closed, or is of another kind");
    }
}
