using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>How a model chooses between liquid and crystal: the keys under <c>phase</c> in its file.</summary>
public sealed record PhaseRule
{
    private static readonly OrderedDictionary<string, PhaseCriterion> Criteria = new()
    {
        ["gamma"] = PhaseCriterion.Gamma,
        ["free-energy"] = PhaseCriterion.FreeEnergy,
        ["liquid"] = PhaseCriterion.Liquid,
        ["solid"] = PhaseCriterion.Solid,
    };

    internal PhaseRule(PhaseCriterion criterion = PhaseCriterion.Gamma) => Criterion = criterion;

    /// <summary>The values of the key <c>rule</c>.</summary>
    [Experimental(FrontEnd.Only)]
    public static IReadOnlyList<string> CriterionNames { get; } = [.. Criteria.Keys];

    /// <summary>Each key, with what it means.</summary>
    [Experimental(FrontEnd.Only)]
    public static IReadOnlyDictionary<string, string> Meanings { get; } =
        new Dictionary<string, string>
        {
            ["rule"] = "gamma: solid from a fixed Γ; free-energy: the phase of lower F; or always liquid or solid",
            ["gamma"] = "the Γ at which the rule gamma freezes",
            ["min-r-ion"] = "the plasma stays liquid where the ions' density parameter R_S is below this",
            ["min-gamma"] = "free energies are compared above this Γ; below it the plasma is liquid",
            ["max-gamma"] = "free energies are compared below this Γ; above it the plasma is solid",
        };

    /// <summary>What decides.</summary>
    public PhaseCriterion Criterion { get; private init; }

    /// <summary>The Γ at which <see cref="PhaseCriterion.Gamma"/> freezes.</summary>
    public double Gamma { get; private init; } = 175;

    /// <summary>The plasma stays liquid where the ions' density parameter R_S is below this.</summary>
    public double MinRIon { get; private init; }

    /// <summary>Free energies are compared above this Γ.</summary>
    public double MinGamma { get; private init; } = 100;

    /// <summary>Free energies are compared below this Γ.</summary>
    public double MaxGamma { get; private init; } = 600;

    internal bool CanFreezeAndMelt => Criterion is PhaseCriterion.Gamma or PhaseCriterion.FreeEnergy;

    /// <summary>The Γ below which a rule with both phases always gives the liquid.</summary>
    internal double LiquidBelow => Criterion == PhaseCriterion.Gamma ? Gamma : MinGamma;

    /// <summary>The Γ from which it gives the solid, unless <see cref="MinRIon"/> keeps the liquid.</summary>
    internal double SolidFrom => Criterion == PhaseCriterion.Gamma ? Gamma : MaxGamma;

    internal IEnumerable<KeyValuePair<string, string>> Settings =>
        [
            new("rule", Criteria.First(entry => entry.Value == Criterion).Key),
            new("gamma", NumberText.Exact(Gamma)),
            new("min-r-ion", NumberText.Exact(MinRIon)),
            new("min-gamma", NumberText.Exact(MinGamma)),
            new("max-gamma", NumberText.Exact(MaxGamma)),
        ];

    internal PhaseRule With(ConfigNode key, ConfigNode value) =>
        key.OneOf("phase key", Meanings.Keys) switch
        {
            "rule" => this with { Criterion = Criteria[value.OneOf("phase rule", CriterionNames)] },
            "gamma" => this with { Gamma = Positive("gamma", value) },
            "min-r-ion" => this with { MinRIon = NotNegative("min-r-ion", value) },
            "min-gamma" => this with { MinGamma = Positive("min-gamma", value) },
            "max-gamma" => this with { MaxGamma = Positive("max-gamma", value) },
            string other => throw new UnreachableException($"The phase key {other} is listed and not read."),
        };

    private static double Positive(string key, ConfigNode value) =>
        value.NumberFor($"phase.{key}", "a positive number", number => number > 0);

    /// <summary>−0 is read as 0.</summary>
    private static double NotNegative(string key, ConfigNode value) =>
        Math.Abs(value.NumberFor($"phase.{key}", "a positive number or 0", number => number >= 0));
}
