using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Plots;

/// <summary>
/// A liquid, a solid or both on a phase diagram of two species, at a <see cref="Temperature"/> or a
/// <see cref="Gamma"/>. Its values mean what the diagram's columns do.
/// </summary>
public sealed class MarkPoint
{
    /// <summary>The second species' number fraction in the liquid: <c>x_liquid</c>.</summary>
    public double? LiquidFraction { get; init; }

    /// <summary>The same in the solid: <c>x_solid</c>.</summary>
    public double? SolidFraction { get; init; }

    /// <summary>The temperature, in K: <c>T</c>.</summary>
    public double? Temperature { get; init; }

    /// <summary>The liquid's coupling Γ, which gives the temperature at the diagram's density.</summary>
    public double? Gamma { get; init; }

    /// <summary>Where the command's user wrote the point. Errors about it name that place.</summary>
    [Experimental(FrontEnd.Only)]
    public InputText? Origin { get; init; }

    /// <param name="name">What a message calls the point.</param>
    internal void Check(string name)
    {
        if (Fault() is { } fault)
        {
            throw ConfigNode.Of(Origin ?? "").Error($"{name}: {fault}");
        }
    }

    private static string? FaultOfFraction(string key, double? value) =>
        value is { } x and not (>= 0 and <= 1)
            ? $"'{key}' is a number fraction, from 0 to 1; found {NumberText.Brief(x)}"
            : null;

    private static string? FaultOfPositive(string key, double? value) =>
        value is { } x and not (> 0 and < double.PositiveInfinity)
            ? $"'{key}' must be positive and finite; found {NumberText.Brief(x)}"
            : null;

    private string? Fault() =>
        this switch
        {
            { LiquidFraction: null, SolidFraction: null } => "it needs 'x_liquid', 'x_solid' or both",
            { Temperature: null, Gamma: null } => "it needs 'T' or 'Gamma'",
            { Temperature: not null, Gamma: not null } => "it has both 'T' and 'Gamma'; give only one",
            { Gamma: not null, LiquidFraction: null } => "'Gamma' is the liquid's, so it needs 'x_liquid'",
            _ => FaultOfFraction("x_liquid", LiquidFraction)
                ?? FaultOfFraction("x_solid", SolidFraction)
                ?? FaultOfPositive("T", Temperature)
                ?? FaultOfPositive("Gamma", Gamma),
        };
}
