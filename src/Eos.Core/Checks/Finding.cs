using System.Diagnostics.CodeAnalysis;
using Eos.Common;

namespace Eos.Checks;

/// <summary>The outcome of one check on a term or a model.</summary>
/// <param name="Subject">The term or the model.</param>
/// <param name="Check">The check's name, such as <c>derivatives</c>.</param>
/// <param name="Verdict">How it ended.</param>
/// <param name="Detail">The worst error, and where it lies.</param>
public sealed record Finding(string Subject, string Check, Verdict Verdict, string Detail)
{
    /// <summary>The verdict as it is printed: <c>ok</c>, <c>note</c> or <c>FAIL</c>.</summary>
    [Experimental(FrontEnd.Only)]
    public string VerdictWord =>
        Verdict switch
        {
            Verdict.Pass => "ok",
            Verdict.Reported => "note",
            _ => "FAIL",
        };

    /// <summary>Its cells as they are printed. A detail with a formula and a caret takes several rows.</summary>
    [Experimental(FrontEnd.Only)]
    public IEnumerable<string[]> Rows =>
        Detail
            .Split('\n')
            .Select(string[] (line, number) => number == 0 ? [VerdictWord, Subject, Check, line] : ["", "", "", line]);
}
