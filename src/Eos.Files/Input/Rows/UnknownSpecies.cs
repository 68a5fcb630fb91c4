using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Rows;

/// <summary>
/// Watches the columns that look like species and are not understood, such as <c>ash</c>. Their mass must not vanish
/// in the normalising of the rest.
/// </summary>
internal sealed class UnknownSpecies(IEnumerable<FileColumn> columns)
{
    // Below this share of the mass, a species changes no result by more than the fits' own error.
    private const double Negligible = 1e-6;

    // Up to this share, the sum of the others is near enough to 1 for any row to pass.
    private const double Tolerated = 1e-3;

    private readonly (FileColumn Column, bool IsPlainlySpecies)[] _suspects =
    [
        .. columns
            .Where(IsSuspect)
            .Select(column => (column, column.IsDisplaced || SpeciesNames.IsPlainlyOne(column.Name))),
    ];
    private readonly Dictionary<FileColumn, double> _largestShares = [];

    public IEnumerable<string> Warnings() =>
        _largestShares.Select(left =>
            $"the column {left.Key.Quoted} is left out, and holds up to {NumberText.Brief(left.Value, 2)} of the mass. "
            + Advice(left.Key)
        );

    /// <summary>Checks a row, given the sum of the fractions that are understood.</summary>
    public RowProblem? Check(in Row row, double known)
    {
        if (_suspects.Length == 0 || Math.Abs(known - 1) <= Negligible)
        {
            return null;
        }

        foreach ((FileColumn column, bool isPlainlySpecies) in _suspects)
        {
            ReadOnlySpan<char> field = FieldSplitter.Bare(row[column.Index]);
            bool isNumber = NumberText.TryParse(field, out double value, decimalComma: true);
            double share = isNumber ? Share(value, known, isPlainlySpecies) : 0;
            if (share > Tolerated)
            {
                string held = NumberText.Brief(share, 3);
                return new(column.Index, $"this holds {held} of the mass, and is not read. {Advice(column)}");
            }

            if (share > Negligible)
            {
                _largestShares[column] = Math.Max(share, _largestShares.GetValueOrDefault(column));
            }
        }

        return null;
    }

    private static bool IsSuspect(FileColumn column)
    {
        // A p is taken for the pressure, but beside nuclides it may be the protons.
        bool isFree = column.Meaning is null or { Role: Roles.Pressure, IsDoubtful: true };
        bool isDisplacedSpecies = column.IsDisplaced && SpeciesNames.Of(column.ShortName) is not null;
        return isFree && (isDisplacedSpecies || SpeciesNames.LooksLikeOne(column.Name));
    }

    /// <summary>The share of the mass that the value stands for; 0 if it cannot be a missing fraction.</summary>
    private static double Share(double value, double known, bool isPlainlySpecies)
    {
        if (!(value > 0 && double.IsFinite(value)))
        {
            return 0;
        }

        // A name such as n, V or gamma1 mostly means something else. It counts only if it fits into what is missing.
        double missing = 1 - known;
        if (!isPlainlySpecies || Math.Abs(missing) <= Tolerated)
        {
            return value <= missing + Tolerated ? Math.Min(value, missing) : 0;
        }

        return value / (known + value);
    }

    private static string Advice(FileColumn column)
    {
        string name = Wording.Printable(column.ShortName);
        string word = name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? name : $"{column.Index + 1}";
        string? own = SpeciesNames.Of(column.ShortName)?.Role;
        string nuclide = column.ShortName switch
        {
            "n" => Roles.Neutrons,
            "p" => Roles.Protons,
            _ => own ?? "NUCLIDE",
        };
        return $"Say what it is with --map {nuclide}={word}, or set it aside with --map {Roles.None}={word}";
    }
}
