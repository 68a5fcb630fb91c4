using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>A relation that gives one reduced function from another's value and slope.</summary>
/// <param name="Name">What a finding calls it.</param>
/// <param name="Gives">The function that is tested.</param>
/// <param name="From">The function that is differenced.</param>
/// <param name="InDensity">Whether the slope is by ln ρ, or else by ln T.</param>
/// <param name="Estimate">The first function, from the value and the slope of the second.</param>
internal sealed record Identity(
    string Name,
    ReducedFunction Gives,
    ReducedFunction From,
    bool InDensity,
    Func<double, double, double> Estimate
);
