using Eos.Common.Text;

namespace Eos.Plots;

/// <summary>Writes a file under another name and then renames it, so that no reader finds a part of it.</summary>
internal static class WholeFile
{
    public static void Write(string path, byte[] contents)
    {
        try
        {
            Replace(Target(path), contents);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new EosInputException($"cannot write '{Wording.Printable(path)}': {Cause(e, path)}");
        }
    }

    /// <summary>A link stays a link: the file that it leads to is replaced.</summary>
    private static string Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static void Replace(string target, byte[] contents)
    {
        bool exists = File.Exists(target);
        if (exists && new FileInfo(target).IsReadOnly)
        {
            throw new IOException("it is read-only");
        }

        string temporary = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                stream.Write(contents);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>The system's own words would name the temporary file.</summary>
    private static string Cause(Exception failure, string path) =>
        failure switch
        {
            _ when Directory.Exists(path) => "it is a folder",
            DirectoryNotFoundException => "its folder does not exist",
            UnauthorizedAccessException => "permission is denied",
            _ => failure.Message,
        };
}
