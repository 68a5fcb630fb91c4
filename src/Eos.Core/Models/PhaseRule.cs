using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

internal enum PhaseCriterion
{
    Gamma,
    FreeEnergy,
    Liquid,
    Solid,
}

/// <summary>How a model chooses between liquid and crystal.</summary>
internal sealed record PhaseRule(
    PhaseCriterion Criterion = PhaseCriterion.Gamma,
    double Gamma = 175,
    double MinRIon = 0,
    double MinGamma = 100,
    double MaxGamma = 600
)
{
    public static readonly string[] CriterionNames = ["gamma", "free-energy", "liquid", "solid"];

    public static readonly IReadOnlyDictionary<string, string> Meanings = new Dictionary<string, string>
    {
        ["rule"] = "gamma: solid from a fixed Γ; free-energy: the phase of lower F; or always liquid or solid",
        ["gamma"] = "the Γ at which the rule gamma freezes",
        ["min-r-ion"] = "the plasma stays liquid where the ions' density parameter R_S is below this",
        ["min-gamma"] = "free energies are compared above this Γ; below it the plasma is liquid",
        ["max-gamma"] = "free energies are compared below this Γ; above it the plasma is solid",
    };

    public bool CanFreezeAndMelt => Criterion is PhaseCriterion.Gamma or PhaseCriterion.FreeEnergy;

    public IEnumerable<KeyValuePair<string, string>> Settings =>
        [
            new("rule", CriterionNames[(int)Criterion]),
            new("gamma", NumberText.Exact(Gamma)),
            new("min-r-ion", NumberText.Exact(MinRIon)),
            new("min-gamma", NumberText.Exact(MinGamma)),
            new("max-gamma", NumberText.Exact(MaxGamma)),
        ];

    public PhaseRule With(ConfigNode key, ConfigNode value) =>
        key.OneOf("phase key", Meanings.Keys) switch
        {
            "rule" => this with
            {
                Criterion = (PhaseCriterion)Array.IndexOf(CriterionNames, value.OneOf("phase rule", CriterionNames)),
            },
            "gamma" => this with { Gamma = value.PositiveNumber },
            "min-r-ion" => this with { MinRIon = value.Number == 0 ? 0 : value.PositiveNumber },
            "min-gamma" => this with { MinGamma = value.PositiveNumber },
            _ => this with { MaxGamma = value.PositiveNumber },
        };
}
