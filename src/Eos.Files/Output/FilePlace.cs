using Eos.Platform;

namespace Eos.Files.Output;

/// <summary>Where a name leads, once every symbolic link on the way is followed.</summary>
internal sealed record FilePlace(string RealPath, FileStatus? Status)
{
    // The systems' own limit is 32 to 63. A loop of links ends here, and fails when it is opened.
    private const int MostLinks = 64;
    private const string Self = "self";

    /// <summary>The descriptor of this process that the name stands for, as /dev/stdout stands for 1.</summary>
    public int? Descriptor { get; private init; }

    /// <summary>The name stands for a descriptor of another process, as /proc/1/fd/1 does in a container.</summary>
    public bool IsOthersDescriptor { get; private init; }

    public static FilePlace Of(string path)
    {
        int linksLeft = MostLinks;
        List<string> names = FollowLinks(path, ref linksLeft);
        var place = new FilePlace(names[^1], FileStatus.Of(path));
        foreach (string name in names)
        {
            if (ProcessOf(name) is not { } process || !int.TryParse(Path.GetFileName(name), out int descriptor))
            {
                continue;
            }

            // Asked of /proc, whose numbers in a container need not be those that the process knows.
            bool isOwn = process == Self || process == new FileInfo("/proc/self").LinkTarget;
            if (!isOwn)
            {
                return place with { IsOthersDescriptor = true };
            }

            return new(place.RealPath, FileStatus.Of(descriptor)) { Descriptor = descriptor };
        }

        return place;
    }

    public static FilePlace OfStandardStream(int descriptor)
    {
        FilePlace place = OperatingSystem.IsWindows()
            ? new($"standard stream {descriptor}", FileStatus.Of(descriptor))
            : Of($"/dev/fd/{descriptor}");
        return place with { Descriptor = descriptor };
    }

    /// <summary>By identity. Names decide for a file yet to be made, and on a disk that numbers every file 0.</summary>
    public bool IsSameFileAs(FilePlace other) =>
        RealPath == other.RealPath
        || (Status is { Identity.Number: not 0 } && Status.Identity == other.Status?.Identity);

    /// <summary>The path, then each path that it links to, all with their real folders.</summary>
    private static List<string> FollowLinks(string path, ref int linksLeft)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return [full];
        }

        string realFolder = FollowLinks(folder, ref linksLeft)[^1];
        string name = Path.Join(realFolder, Path.GetFileName(full));
        if (new FileInfo(name).LinkTarget is not { } target || linksLeft == 0)
        {
            return [name];
        }

        linksLeft--;
        return [name, .. FollowLinks(Path.Combine(realFolder, target), ref linksLeft)];
    }

    /// <summary>The process among whose descriptors this name lies, if it does.</summary>
    private static string? ProcessOf(string name) =>
        name.Split('/') switch
        {
            ["", "dev", "fd", _] => Self,
            ["", "proc", string process, "fd", _] => process,
            ["", "proc", string process, "task", _, "fd", _] => process,
            _ => null,
        };
}
