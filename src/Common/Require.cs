using System.Runtime.CompilerServices;

namespace Eos.Common;

/// <summary>Guards on the arguments of public methods.</summary>
internal static class Require
{
    public static void NoNulls<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(items, name);
        if (items.Any(item => item is null))
        {
            throw new ArgumentNullException(name, "An item of the list is null.");
        }
    }
}
