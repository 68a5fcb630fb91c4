using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Rows;

/// <summary>A column that is not read, and may hold a species.</summary>
/// <param name="Column">The column.</param>
/// <param name="Scale">Whether it is named as a logarithm.</param>
/// <param name="IsSure">Whether its name can hardly mean anything else.</param>
internal sealed record Suspect(FileColumn Column, Scale Scale, bool IsSure)
{
    /// <summary>How to have it read, or to have it ignored.</summary>
    public string Advice
    {
        get
        {
            string name = Wording.Printable(Column.ShortName);
            string word = name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? name : $"{Column.Index + 1}";
            return $"Say what it is with --map {HeaderName.PrefixOf(Scale)}{LikelyNuclide}={word}, "
                + $"or set it aside with --map {Roles.None}={word}";
        }
    }

    private string LikelyNuclide =>
        (Column.Meaning?.Role, Column.ShortName) switch
        {
            (Roles.Hydrogen, _) => "h1",
            (Roles.Helium, _) => "he4",
            (_, "n") => Roles.Neutrons,
            (_, "p") => Roles.Protons,
            _ => SpeciesNames.Of(Column.ShortName)?.Role ?? "NUCLIDE",
        };

    /// <summary>Null if nothing suggests a species that is missing from those that are read.</summary>
    public static Suspect? Of(FileColumn column, IReadOnlyList<Species> read)
    {
        if (column.Meaning is { Role: Roles.Hydrogen or Roles.Helium or Roles.Metals } group)
        {
            bool isCovered = read.Any(species => GroupOf(species) == group.Role);
            return isCovered ? null : new(column, group.Scale, IsSure: !group.IsDoubtful);
        }

        // A p is taken for the pressure and an H for the enthalpy, but beside nuclides they may be hydrogen.
        if (column.Meaning is not (null or { Role: Roles.Pressure or Roles.Enthalpy, IsDoubtful: true }))
        {
            return null;
        }

        (string name, Scale scale) = HeaderName.WithoutLogarithm(column.Name);
        bool isDisplacedSpecies = column.IsDisplaced && SpeciesNames.Of(column.ShortName) is not null;
        if (isDisplacedSpecies || SpeciesNames.IsSurelySpecies(name))
        {
            return new(column, scale, IsSure: true);
        }

        // The logarithms of stars, such as logL and logN, are far more common than those of elements.
        return scale == Scale.Linear && SpeciesNames.MayBeSpecies(name) ? new(column, scale, IsSure: false) : null;
    }

    /// <summary>The fraction in this row; 0 if the field cannot be one.</summary>
    public double ValueIn(in Row row)
    {
        if (!NumberText.TryParse(FieldSplitter.Bare(row[Column.Index]), out double written, decimalComma: true))
        {
            return 0;
        }

        // X, Y and Z above 1 are positions.
        double value = Scale.ToLinear(written);
        bool isPosition = value > 1 && Column.Meaning is { Role: not (Roles.Pressure or Roles.Enthalpy) };
        return value > 0 && double.IsFinite(value) && !isPosition ? value : 0;
    }

    private static string GroupOf(Species species) =>
        species.Z switch
        {
            1 => Roles.Hydrogen,
            2 => Roles.Helium,
            _ => Roles.Metals,
        };
}
