using System.Runtime.InteropServices;

namespace Eos.Files.Output;

/// <summary>The unfinished files of this process. A signal that ends it removes them first.</summary>
internal static class TemporaryFiles
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Paths = [];
    private static readonly List<PosixSignalRegistration> Handlers = [];

    public static FileStream Create(string path, FileStreamOptions options)
    {
        lock (Gate)
        {
            if (Handlers.Count == 0)
            {
                Handlers.AddRange(EndingSignals().Select(each => PosixSignalRegistration.Create(each, RemoveAll)));
            }

            var file = new FileStream(path, options);
            Paths.Add(path);
            return file;
        }
    }

    public static void Remove(string path)
    {
        lock (Gate)
        {
            Paths.Remove(path);
            try
            {
                File.Delete(path);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // Its folder is gone or locked. This must not hide the error that ended the run.
            }
        }
    }

    /// <summary>Makes a signal wait, so that it cannot come between the renaming of two files.</summary>
    public static Lock.Scope HoldSignals() => Gate.EnterScope();

    private static void RemoveAll(PosixSignalContext signal)
    {
        lock (Gate)
        {
            foreach (string path in Paths.ToArray())
            {
                Remove(path);
            }
        }
    }

    private static PosixSignal[] EndingSignals()
    {
        PosixSignal[] usual = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

        // Batch systems send these at a job's time limit.
        const PosixSignal User1 = (PosixSignal)10;
        const PosixSignal User2 = (PosixSignal)12;
        const PosixSignal CpuLimit = (PosixSignal)24;
        return OperatingSystem.IsLinux() ? [.. usual, User1, User2, CpuLimit] : usual;
    }
}
