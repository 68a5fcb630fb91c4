using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Models;
using Eos.Plugins;
using Eos.Tables;

namespace Eos.Checks;

/// <summary>What the checks found in a model or a term: wrong derivatives, NaN, jumps and the like.</summary>
public sealed class CheckReport
{
    private readonly Model _model;

    private CheckReport(Model model, List<Finding> findings)
    {
        _model = model;
        Findings = findings.AsReadOnly();
    }

    /// <summary>Each check's outcome.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether no check failed.</summary>
    public bool Passed => Findings.All(finding => finding.Verdict != Verdict.Fail);

    /// <summary>The terms that dwarf the rest of the plasma's energy, as one does that lacks a factor kT.</summary>
    [Experimental(FrontEnd.Only)]
    public IReadOnlyList<string> OversizedTerms =>
        [
            .. Findings
                .Where(finding => finding is { Check: SizeCheck.Name, Verdict: Verdict.Reported })
                .Select(finding => finding.Subject),
        ];

    /// <summary>Checks each term of a model, and then the model as a whole.</summary>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static CheckReport OfModel(
        Model model,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);

        // The model as a whole is one more step, after its terms.
        int steps = model.Terms.Count + 1;
        (string Setting, ModelTerm Term)[] terms = [.. model.Terms.Select(term => ("", term))];
        List<Finding> findings = CheckEach(model, terms, steps, progress, cancellation);

        // A term that throws would stop the model's checks, and has been named already.
        if (!findings.Exists(finding => finding is { Check: "finite", Verdict: Verdict.Fail }))
        {
            findings.AddRange(ModelChecks.Run(model, cancellation));
        }

        progress?.Report(new(steps, Share: 1));
        return new(model, findings);
    }

    /// <summary>Checks one of a model's terms, with the options that it has there.</summary>
    /// <exception cref="EosInputException">The model lacks the term.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static CheckReport OfTerm(
        Model model,
        InputText id,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        string known = ConfigNode.Of(id).OneOf($"term of {model.Name}", model.Terms.Select(term => term.Id));
        ModelTerm chosen = model.Terms.First(term => term.Id == known);
        return new(model, CheckEach(model, [("", chosen)], steps: 1, progress, cancellation));
    }

    /// <summary>
    /// Checks any term of a model's catalog: at its defaults, then with each other value of each option.
    /// </summary>
    /// <exception cref="EosInputException">The term is unknown.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static CheckReport OfEveryOption(
        Model model,
        InputText id,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        ConfigNode name = ConfigNode.Of(id);
        ModelTerm[] formulas = [.. model.Terms.Where(term => term.Choices.Definition is not null)];
        ModelTerm? chosen = Array.Find(formulas, term => term.Id.Equals(name.Text, StringComparison.OrdinalIgnoreCase));
        if (chosen is null)
        {
            (Plugin plugin, TermDescription description) = model.Catalog.Find(
                name,
                formulas.Select(term => term.Description)
            );
            chosen = ModelTerm.WithDefaults(plugin, description);
        }

        (string Setting, ModelTerm Term)[] variants = [.. chosen.Variants(model.Catalog)];
        return new(model, CheckEach(model, variants, variants.Length, progress, cancellation));
    }

    /// <summary>
    /// The findings in the text columns <c>verdict</c>, <c>subject</c>, <c>check</c> and <c>detail</c>.
    /// </summary>
    public ResultTable ToTable()
    {
        Cells Texts(string name, Func<Finding, string> text) =>
            Cells.OfText(new(name, kind: ColumnKind.Text), Findings.Select(text).ToArray());

        Cells[] cells =
        [
            Texts("verdict", finding => finding.VerdictWord),
            Texts("subject", finding => finding.Subject),
            Texts("check", finding => finding.Check),
            Texts("detail", finding => finding.Detail),
        ];
        var subject = new TableSubject(TableKind.Checks, [_model], species: []);
        return new(subject, cells) { NotesByModel = subject.Doubts() };
    }

    /// <summary>A line for each finding, as <c>eos check</c> prints them.</summary>
    public override string ToString() =>
        string.Join('\n', AlignedText.Lines(Findings.SelectMany(finding => finding.Rows)));

    private static List<Finding> CheckEach(
        Model model,
        (string Setting, ModelTerm Term)[] terms,
        int steps,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        List<Finding> findings = [];
        foreach ((int index, (string setting, ModelTerm term)) in terms.Index())
        {
            string subject = $"{term.Id} {setting}".TrimEnd();
            IReadOnlyList<Finding> ofTerm = TermChecks.Run(model, term, cancellation);
            findings.AddRange(ofTerm.Select(finding => finding with { Subject = subject }));
            progress?.Report(new(index + 1, (index + 1.0) / steps));
        }

        return findings;
    }
}
