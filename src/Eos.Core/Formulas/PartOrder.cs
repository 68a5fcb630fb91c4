namespace Eos.Formulas;

/// <summary>Explains why a part under <c>where</c> is not known yet at the place where it is used.</summary>
internal static class PartOrder
{
    public static string Fault(IReadOnlyList<NamedPart> parts, string name, FormulaText usedIn)
    {
        string user = parts.First(part => part.Text == usedIn).Name;
        return PathBetween(parts, name, user) is { } path
            ? $"'where' forms a cycle: {string.Join(" → ", [user, .. path])}"
            : $"{name} is defined after {user}, which uses it; move it up";
    }

    /// <summary>The shortest chain of parts in which each uses the next; or null.</summary>
    private static string[]? PathBetween(IReadOnlyList<NamedPart> parts, string start, string end)
    {
        HashSet<string> seen = [start];
        Queue<string[]> paths = new([
            [start],
        ]);
        while (paths.TryDequeue(out string[]? path))
        {
            if (path[^1] == end)
            {
                return path;
            }

            IEnumerable<Name> used = parts
                .Where(part => part.Name == path[^1])
                .SelectMany(part => part.Text.Root.Names);
            foreach (Name next in used.Where(next => seen.Add(next.Text)))
            {
                paths.Enqueue([.. path, next.Text]);
            }
        }

        return null;
    }
}
