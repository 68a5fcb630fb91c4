using Eos.Numbers;

namespace Eos.Evaluation.StateSlopes;

/// <summary>The derivatives by ln ρ and ln T that need no third derivative of F.</summary>
internal static class DirectSlopes
{
    public static bool Cover(Quantity quantity) =>
        quantity.Origin is Origin.Point or Origin.Inspection
        || quantity.Formula is Formula.F or Formula.U or Formula.H or Formula.P or Formula.S;

    /// <summary>
    /// Maxwell's relations. They give each as one derivative of F, where the product rule would subtract large ones.
    /// </summary>
    public static TPlain OfPotential<T, TPlain>(in PointSet<T, TPlain> points, Formula formula, Direction direction)
        where T : unmanaged, IJet<T, TPlain>
        where TPlain : unmanaged, IReal<TPlain>
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(points.Total);
        bool isByDensity = direction == Direction.LogDensity;
        TPlain perIon = formula switch
        {
            Formula.F => isByDensity ? 0 - f.ByV : f.ByT,
            Formula.U => isByDensity ? f.ByVT - f.ByV : 0 - f.ByTT,
            Formula.H => isByDensity ? f.ByVT + f.ByVV : 0 - f.ByTT - f.ByVT,
            Formula.P => (isByDensity ? f.ByVV : 0 - f.ByVT) * points.Rho,
            Formula.S => (isByDensity ? f.ByVT : 0 - f.ByTT) / points.Temperature,
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
        return perIon * points.Mixture.IonsPerGram;
    }

    /// <summary>The power of ρ or of T in a quantity that says where a point is.</summary>
    public static double Exponent(Formula formula, Direction direction)
    {
        (double ofRho, double ofT) = formula switch
        {
            Formula.Rho or Formula.ElectronDensity => (1, 0),
            Formula.T => (0, 1),
            Formula.Gamma => (1.0 / 3, -1),
            Formula.Eta => (0.5, -1),
            Formula.Rs => (-1.0 / 3, 0),
            Formula.Xr => (1.0 / 3, 0),
            Formula.MeanA or Formula.MeanZ or Formula.ElectronFraction => (0.0, 0.0),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
        return direction == Direction.LogDensity ? ofRho : ofT;
    }
}
