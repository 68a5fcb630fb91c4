using Eos.Common.Text;
using Eos.Files.Input.Columns;

namespace Eos.Files.Input.Rows;

/// <summary>
/// Watches the columns that look like species and are not read, such as <c>ash</c>. Their mass must not vanish in the
/// normalising of the rest.
/// </summary>
internal sealed class UnknownSpecies(IEnumerable<FileColumn> columns, IReadOnlyList<Species> species)
{
    // Below this share of the mass, a species changes no result by more than the fits' own error.
    private const double Negligible = 1e-6;

    // Up to this share, the sum of the others is near enough to 1 for any row to pass.
    private const double Tolerated = 1e-3;

    private readonly Suspect[] _suspects = [.. columns.Select(column => Suspect.Of(column, species)).OfType<Suspect>()];
    private readonly Dictionary<Suspect, double> _largestShares = [];

    public IEnumerable<string> Warnings()
    {
        foreach ((Suspect suspect, double share) in _largestShares)
        {
            string holds = suspect.IsSure ? "and holds" : "and if it is a species it holds";
            yield return $"the column {suspect.Column.Quoted} is left out, {holds} up to {NumberText.Brief(share, 2)} "
                + $"of the mass. {suspect.Advice}";
        }
    }

    /// <summary>Checks a row, given the sum of the fractions that are understood.</summary>
    public RowProblem? Check(in Row row, double known)
    {
        double missing = 1 - known;
        if (_suspects.Length == 0 || Math.Abs(missing) <= Negligible)
        {
            return null;
        }

        double ofSureSpecies = 0;
        foreach (Suspect suspect in _suspects)
        {
            ofSureSpecies += suspect.IsSure ? suspect.ValueIn(row) : 0;
        }

        foreach (Suspect suspect in _suspects)
        {
            double value = suspect.ValueIn(row);
            double share = Share(value, known, others: ofSureSpecies - (suspect.IsSure ? value : 0));

            // A name such as n or V mostly means something else, unless its value is just what the sum lacks.
            bool isSpecies = suspect.IsSure || Math.Abs(value - missing) <= Tolerated * value;
            if (share > Tolerated && isSpecies)
            {
                string held = NumberText.Brief(share, 3);
                return new(suspect.Column.Index, $"this holds {held} of the mass, and is not read. {suspect.Advice}");
            }

            // A value many times the known sum is hardly a fraction, unless the name says so.
            if (share > Negligible && (isSpecies || value <= Math.Max(known, missing)))
            {
                _largestShares[suspect] = Math.Max(share, _largestShares.GetValueOrDefault(suspect));
            }
        }

        return null;
    }

    /// <summary>
    /// The share of the mass that a value stands for; 0 if the sum is nearly whole and it does not fit in.
    /// </summary>
    private static double Share(double value, double known, double others)
    {
        double missing = 1 - known;
        if (Math.Abs(missing) <= Tolerated)
        {
            return value <= missing + Tolerated ? Math.Min(value, missing) : 0;
        }

        return value > 0 ? value / (known + others + value) : 0;
    }
}
