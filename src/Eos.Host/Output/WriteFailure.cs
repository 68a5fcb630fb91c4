namespace Eos.Host.Output;

/// <summary>Turns the system's refusal of a write into a message that names the output.</summary>
internal static class WriteFailure
{
    /// <summary>.NET reports a file beyond the allowed size as an argument out of range.</summary>
    public static bool Is(Exception e) =>
        e is not EosException
        && e.GetBaseException()
            is IOException
                or UnauthorizedAccessException
                or ArgumentOutOfRangeException { ParamName: "value" or "length" };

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
