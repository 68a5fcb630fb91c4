using Eos.Models;

namespace Eos.Files.Input;

internal enum Scale
{
    Linear,
    Log10,
    Ln,
}

/// <summary>What a header says a column holds: rho, T, P, U, S, a nuclide, neut, or one of X, Y and Z.</summary>
internal sealed record ColumnName(string Role, Scale Scale = Scale.Linear, string Unit = "")
{
    public const string Neutrons = "neut";

    private static readonly (string Role, string[] Names)[] Usual =
    [
        ("rho", ["rho", "density", "dens", "ρ"]),
        ("T", ["t", "temperature", "temp"]),
        ("P", ["p", "pressure"]),
        ("U", ["u", "energy"]),
        ("S", ["s", "entropy"]),
        ("X", ["x", "x_mass_fraction_h"]),
        ("Y", ["y", "y_mass_fraction_he"]),
        ("Z", ["z", "z_mass_fraction_metals"]),
        (Neutrons, [Neutrons]),
    ];

    public static ColumnName? Parse(string header)
    {
        (string name, string unit) = SplitUnit(header);
        name = name.ToLowerInvariant();
        foreach (
            (string prefix, Scale scale) in new[]
            {
                ("", Scale.Linear),
                ("log10", Scale.Log10),
                ("log", Scale.Log10),
                ("lg", Scale.Log10),
                ("ln", Scale.Ln),
            }
        )
        {
            if (!name.StartsWith(prefix, StringComparison.Ordinal))
            {
                continue;
            }

            // As in log(T/K) or rho/(g/cm3).
            string[] parts = (scale == Scale.Linear ? name : name[prefix.Length..].Trim(" _()".ToCharArray())).Split(
                '/',
                2,
                StringSplitOptions.TrimEntries
            );
            string? role = (scale, parts[0]) switch
            {
                (Scale.Ln, "d") => "rho",
                (not Scale.Linear, "e") => "U",
                _ => Array
                    .Find(scale == Scale.Linear ? Usual : Usual[..5], usual => usual.Names.Contains(parts[0]))
                    .Role,
            };
            if ((role ?? (scale == Scale.Linear ? Nuclide(parts[0]) : null)) is { } found)
            {
                return new(found, scale, parts.Length > 1 ? header[(header.IndexOf('/') + 1)..] : unit);
            }
        }

        return null;
    }

    /// <summary>Splits "rho [g/cm^3]" or "T (K)"; the brackets of "log(T)" hold no unit.</summary>
    public static (string Name, string Unit) SplitUnit(string header)
    {
        header = header.Trim();
        int open = header.AsSpan().IndexOfAny('[', '(');
        if (open > 0 && header[..open].Trim().ToLowerInvariant() is "log" or "log10" or "lg" or "ln")
        {
            open = header.AsSpan(open + 1).IndexOfAny('[', '(') is >= 0 and int next ? open + 1 + next : -1;
        }

        return open > 0 && header[^1] is ']' or ')' && !header.AsSpan(0, open).Contains('/')
            ? (header[..open].Trim(), header[(open + 1)..^1].Trim())
            : (header, "");
    }

    public double Unscaled(double value) =>
        Scale switch
        {
            Scale.Log10 => Math.Pow(10, value),
            Scale.Ln => Math.Exp(value),
            _ => value,
        };

    private static string? Nuclide(string name) => Nuclides.Find(name is ['x', '_', .. var rest] ? rest : name)?.Name;
}
