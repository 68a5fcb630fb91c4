using Eos.Models;

namespace Eos.Files.Input.Columns;

/// <summary>What a column can hold, as <c>--map</c> and messages call it. A nuclide's role is its name.</summary>
internal static class Roles
{
    public const string Density = "rho";
    public const string Temperature = "T";
    public const string Pressure = "P";
    public const string Energy = "U";
    public const string Entropy = "S";
    public const string Enthalpy = "H";
    public const string Hydrogen = "X";
    public const string Helium = "Y";
    public const string Metals = "Z";
    public const string Neutrons = "neut";
    public const string Protons = "prot";

    /// <summary>Never read. A format names it so that its <c>u</c> is not missed as an energy.</summary>
    public const string Velocity = "velocity";

    /// <summary>A column that the user has set aside.</summary>
    public const string None = "none";

    public static bool IsNuclide(string role) => Nuclides.Find(role) is not null;

    public static string InWords(string role) =>
        role switch
        {
            Density => "density",
            Temperature => "temperature",
            Pressure => "pressure",
            Energy => "energy",
            Entropy => "entropy",
            Enthalpy => "enthalpy",
            Neutrons => "neutrons",
            Protons => "protons",
            _ => role,
        };
}
