namespace Eos.Platform;

/// <summary>Turns the system's refusal of a write into a message that names the output.</summary>
internal static class WriteFailure
{
    public static bool Is(Exception e)
    {
        if (e is EosException)
        {
            return false;
        }

        // .NET reports a file beyond the allowed size as an argument out of range.
        Exception cause = e.GetBaseException();
        bool isTooLarge = cause is ArgumentOutOfRangeException { ParamName: "value" or "length" };
        return isTooLarge || cause is IOException or UnauthorizedAccessException;
    }

    public static EosException Of(string output, Exception e) => new($"cannot write {output}: {Cause(e)}", e);

    public static void Naming(string output, Action write)
    {
        try
        {
            write();
        }
        catch (Exception e) when (Is(e))
        {
            throw Of(output, e);
        }
    }

    /// <summary>The system's reason, without the temporary name.</summary>
    public static string Cause(Exception e) =>
        e.GetBaseException() switch
        {
            DirectoryNotFoundException => "its folder does not exist",
            UnauthorizedAccessException => "permission denied",
            ArgumentOutOfRangeException => "the file is larger than the system allows",
            Exception other => other.Message.Split(" : '")[0],
        };
}
