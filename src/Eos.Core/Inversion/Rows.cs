using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>The latest evaluation of each point of a chunk: what the solver needs, then what the caller selected.</summary>
internal sealed class Rows(int count, Selection selection)
{
    public const int Rho = 0,
        T = 1,
        SolidFraction = 2,
        Gamma = 3,
        F = 4,
        U = 5,
        P = 6,
        S = 7,
        Cv = 8,
        ChiT = 9,
        ChiRho = 10,
        Gamma1 = 11,
        Gamma3 = 12,
        Eta = 13,
        Ionization = 14,
        Selected = 15;

    public static readonly string[] SolverColumns =
    [
        "rho",
        "T",
        "solid_fraction",
        "Gamma",
        "F",
        "U",
        "P",
        "S",
        "cv",
        "chi_T",
        "chi_rho",
        "gamma1",
        "gamma3",
        "Tp_over_T",
        "ionization",
    ];

    private readonly double[] _values = new double[count * selection.Columns.Length];

    /// <summary>How each point's search ended.</summary>
    public Validity[] Outcomes { get; } = new Validity[count];

    public Span<double> this[int point] => _values.AsSpan(point * selection.Columns.Length, selection.Columns.Length);

    /// <summary>Mixes another phase's row into a point's by the lever rule.</summary>
    public void Mix(int point, ReadOnlySpan<double> other, double otherShare)
    {
        Span<double> row = this[point];
        for (int c = 0; c < row.Length; c++)
        {
            row[c] = selection.Columns[c].Formula switch
            {
                Formula.Flags => (int)row[c] | (int)other[c],
                Formula.Phase => otherShare > 0.5 ? other[c] : row[c],
                _ => row[c] == other[c] ? row[c] : row[c] + otherShare * (other[c] - row[c]),
            };
        }
    }
}
