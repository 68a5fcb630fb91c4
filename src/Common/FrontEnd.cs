namespace Eos.Common;

/// <summary>Marks what is public only because the command, or another of the libraries, needs it.</summary>
internal static class FrontEnd
{
    /// <summary>The compiler refuses such a member to users under this id, since any release may change it.</summary>
    public const string Only = "EOS0001";
}
