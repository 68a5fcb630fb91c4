namespace Eos.Files.Input.Columns;

/// <summary>The names that people give to columns, whatever the format.</summary>
internal static class UsualNames
{
    // In lower case; a header's case does not matter.
    private static readonly (string Role, string[] Names)[] Quantities =
    [
        (Roles.Density, ["rho", "density", "dens", "ρ"]),
        (Roles.Temperature, ["t", "temperature", "temp"]),
        (Roles.Pressure, ["p", "pressure", "pres"]),
        (Roles.Energy, ["u", "e", "energy"]),
        (Roles.Entropy, ["s", "entropy"]),
        (Roles.Enthalpy, ["h", "enthalpy"]),
        (Roles.Hydrogen, ["x", "x_mass_fraction_h"]),
        (Roles.Helium, ["y", "y_mass_fraction_he"]),
        (Roles.Metals, ["z", "z_mass_fraction_metals"]),
    ];

    /// <summary>What a column of this name holds, or null.</summary>
    public static Meaning? Of(string header)
    {
        (string name, string unit) = HeaderName.Split(header);
        if (name is "X" or "x" && SpeciesNames.Of(unit) is { } inBrackets)
        {
            return inBrackets;
        }

        if (Read(name, Scale.Linear, unit) is { } linear)
        {
            return linear;
        }

        foreach ((string prefix, Scale scale) in HeaderName.Logarithms)
        {
            bool hasPrefix = name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
            if (hasPrefix && Read(name[prefix.Length..].Trim(' ', '_', '(', ')'), scale, unit) is { } logarithm)
            {
                return logarithm;
            }
        }

        return null;
    }

    /// <summary>The same, for a format in which a doubtful name is known to be something else.</summary>
    public static Meaning? IfCertain(string header) => Of(header) is { IsDoubtful: false } certain ? certain : null;

    private static Meaning? Read(string name, Scale scale, string unit)
    {
        // As in log(T/K) or rho/(g/cm3).
        if (name.Split('/', 2, StringSplitOptions.TrimEntries) is [string before, string after])
        {
            name = before;
            unit = after;
        }

        if ((Quantity(name, scale) ?? SpeciesNames.Of(name)) is not { } meaning)
        {
            return null;
        }

        // "T9 [K]" still counts in 10⁹ K.
        bool keepsImpliedUnit = meaning.Unit != "" && unit is "" or "K";
        return meaning with { Scale = scale, Unit = keepsImpliedUnit ? meaning.Unit : unit };
    }

    private static Meaning? Quantity(string name, Scale scale)
    {
        if (name is ['T' or 't', >= '6' and <= '9'])
        {
            return new(Roles.Temperature, Unit: $"1e{name[1]} K") { IsDoubtful = name[0] == 't' };
        }

        string lowerCase = name.ToLowerInvariant();
        if (scale == Scale.Ln && lowerCase == "d")
        {
            return new(Roles.Density);
        }

        foreach ((string role, string[] names) in Quantities)
        {
            if (names.Contains(lowerCase))
            {
                return new(role) { IsDoubtful = IsDoubtful(name, scale) };
            }
        }

        return null;
    }

    /// <summary>
    /// A small letter may be a time, a velocity or a position, E may be a total energy, and H may be hydrogen.
    /// </summary>
    private static bool IsDoubtful(string name, Scale scale) =>
        name is [>= 'a' and <= 'z'] or "H" || (name == "E" && scale == Scale.Linear);
}
