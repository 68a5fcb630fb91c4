namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// How cv and p_rho of <see cref="PairGas"/> change with density and temperature, which gives the third derivatives of
/// its free energy. The lines are those of PairGas, on numbers that carry their slopes.
/// </summary>
internal readonly record struct PairSlopes(Varying Cv, Varying PRho)
{
    /// <summary>At ln x_r and ln τ, where the equilibrium has this share n₊/n.</summary>
    public static PairSlopes At(double logX, double logTau, double share)
    {
        double minusLogX = logX + Math.Log(1 + share) / 3;
        double plusLogX = logX + Math.Log(share) / 3;
        var temperature = new Varying(logTau, ByDensity: 0, ByTemperature: 1);

        // The two χ keep the sum −2/τ and the two densities the difference n. That fixes how each ln n changes.
        Gas minus = OneGas(minusLogX, temperature);
        Gas plus = OneGas(plusLogX, temperature);
        double softMinus = (1 + share) / minus.PRho.Value;
        double softPlus = share / plus.PRho.Value;
        double soft = softMinus + softPlus;
        double heat = minus.Heat.Value + plus.Heat.Value;
        Varying minusChange = new Varying(0, ByDensity: 1, ByTemperature: softPlus * heat) / (soft * minus.PRho.Value);
        Varying plusChange = new Varying(0, ByDensity: -1, ByTemperature: softMinus * heat) / (soft * plus.PRho.Value);

        var netChange = new Varying(0, ByDensity: 1, ByTemperature: 0);
        return Together(
            OneGas(minusLogX + minusChange / 3, temperature),
            OneGas(plusLogX + plusChange / 3, temperature),
            electrons: (1 + share) * (1 + minusChange - netChange),
            positrons: share * (1 + plusChange - netChange)
        );
    }

    private static PairSlopes Together(Gas minus, Gas plus, Varying electrons, Varying positrons)
    {
        Varying softMinus = electrons / minus.PRho;
        Varying softPlus = positrons / plus.PRho;
        Varying soft = softMinus + softPlus;
        Varying heat = minus.Heat + plus.Heat;
        Varying cvAtFixedNumbers = electrons * minus.Cv + positrons * plus.Cv;
        Varying cvOfNewPairs = softMinus * softPlus / soft * heat * heat;
        return new(Cv: cvAtFixedNumbers + cvOfNewPairs, PRho: 1 / soft);
    }

    private static Gas OneGas(Varying logX, Varying logTau)
    {
        double tiledLogX = Math.Max(logX.Value, TileLayout.MinLogX);
        Partials<double> thermal = Tiles.ThermalPart(tiledLogX, logTau.Value);
        ThirdPartials<double> third = TileThirds.At(tiledLogX, logTau.Value);
        Varying Of(double value, double byX, double byY) => (byX * logX + byY * logTau) with { Value = value };

        Varying f = Of(thermal.Value + 3 * (logX.Value - tiledLogX), thermal.X, thermal.Y);
        Varying fX = Of(thermal.X, thermal.XX, thermal.XY);
        Varying fY = Of(thermal.Y, thermal.XY, thermal.YY);
        Varying fXX = Of(thermal.XX, third.XXX, third.XXY);
        Varying fXY = Of(thermal.XY, third.XXY, third.XYY);
        Varying fYY = Of(thermal.YY, third.XYY, third.YYY);

        // The ground state's p_rho, x_r²/(3γ_r τ).
        double x2 = Math.Exp(2 * logX.Value);
        double cold = x2 / (3 * Math.Sqrt(1 + x2)) * Math.Exp(-logTau.Value);
        Varying coldPRho = Of(cold, cold * (2 - x2 / (1 + x2)), -cold);
        return new(Heat: 0 - f - fY - (fX + fXY) / 3, Cv: 0 - fY - fYY, PRho: fX / 3 + fXX / 9 + coldPRho);
    }

    /// <summary>One gas's s − p_t, cv and p_rho per particle.</summary>
    private readonly record struct Gas(Varying Heat, Varying Cv, Varying PRho);
}
