namespace Eos.Equilibrium;

/// <summary>
/// What a reader should know about one row. A table makes one note of all the rows with the same finding.
/// </summary>
/// <param name="Finding">What was found, in words that suit any row.</param>
/// <param name="Example">A phrase on this row in particular, or nothing.</param>
/// <param name="Advice">A sentence on what to do, or nothing.</param>
internal sealed record Remark(string Finding, string Example = "", string Advice = "")
{
    public override string ToString() => Words(where: "", exampleAt: "");

    /// <param name="where">Which rows it is about, with a leading blank.</param>
    /// <param name="exampleAt">Which row the example is from, with a trailing blank.</param>
    public string Words(string where, string exampleAt)
    {
        string example = Example == "" ? "" : $" ({exampleAt}{Example})";
        return $"{Finding}{where}{example}. {Advice}".TrimEnd();
    }
}
