using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Plugins.IdealElectrons;

/// <summary>The third derivatives of what <see cref="Tiles"/> gives, in x = ln x_r and y = ln τ.</summary>
internal static unsafe class TileThirds
{
    public static ThirdPartials<double> At(double logX, double logTau)
    {
        double* tile = Tiles.Find(logX, logTau);
        double scaleX = tile[ScaleXAt];
        double scaleY = tile[ScaleYAt];
        double x = (logX - tile[CentreXAt]) * scaleX;
        double y = (logTau - tile[CentreYAt]) * scaleY;

        // Each power of y has a polynomial in x. That and its derivatives are the coefficients of polynomials in y.
        Taylor value = default;
        Taylor byX = default;
        Taylor byXX = default;
        Taylor byXXX = default;
        for (int powerOfY = Order - 1; powerOfY >= 0; powerOfY--)
        {
            double* row = tile + HeaderLength + powerOfY * Order;
            Taylor inX = default;
            for (int powerOfX = Order - 1; powerOfX >= 0; powerOfX--)
            {
                inX.Add(x, row[powerOfX]);
            }

            value.Add(y, inX.Value);
            byX.Add(y, inX.First);
            byXX.Add(y, inX.Second);
            byXXX.Add(y, inX.Third);
        }

        return new()
        {
            XXX = 6 * byXXX.Value * (scaleX * scaleX * scaleX),
            XXY = 2 * byXX.First * (scaleX * scaleX * scaleY),
            XYY = 2 * byX.Second * (scaleX * scaleY * scaleY),
            YYY = 6 * value.Third * (scaleY * scaleY * scaleY),
        };
    }

    /// <summary>A polynomial and its nth derivatives over n!, summed by Horner's rule from the highest power.</summary>
    private struct Taylor
    {
        public double Value;
        public double First;
        public double Second;
        public double Third;

        public void Add(double x, double coefficient)
        {
            Third = Third * x + Second;
            Second = Second * x + First;
            First = First * x + Value;
            Value = Value * x + coefficient;
        }
    }
}
