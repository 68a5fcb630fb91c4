using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// An initial model of Castro or MAESTROeX (AMReX-Astro/initial_models): the number of points, then a
/// <see cref="NameList"/>.
/// </summary>
internal static class Amrex
{
    public static Layout? Read(Opening opening)
    {
        foreach ((Line first, Line second) in opening.Filled.Zip(opening.Filled.Skip(1)))
        {
            if (NameList.PointCount(first) is int points && NameList.VariableCount(second) is not null)
            {
                Layout? layout = NameList.Read("AMReX initial model", opening, second);
                return layout is null ? null : layout with { DeclaredRows = points };
            }
        }

        return null;
    }
}
