namespace Eos.Tests.Reference;

/// <summary>Standard terms written again as formulas, as a user would type them from docs/physics.md.</summary>
internal static class TermsAsFormulas
{
    public const string OcpLiquid = """
        terms:
          ocp-liquid:
            formula: >
              a1 * (sqrt(Gamma * (a2 + Gamma)) - a2 * asinh(sqrt(Gamma / a2)))
              + 2 * a3 * (sqrt(Gamma) - atan(sqrt(Gamma)))
              + b1 * (Gamma - b2 * log1p(Gamma / b2))
              + b3 / 2 * log1p(Gamma^2 / b4)
            where: { a3: -sqrt(3) / 2 - a1 / sqrt(a2) }
            coefficients: { a1: -0.907347, a2: 0.62849, b1: 4.5e-3, b2: 170, b3: -8.4e-5, b4: 3.7d-3 }
        """;

    public const string Wigner = "terms: { ocp-liquid-quantum: { formula: eta**2 / 24 } }";

    public const string LiquidMixing = """
        terms:
          liquid-mixing:
            formula: if(d > 1, Delta * sqrt(Gamma_e^3 / 3) / ((1 + w) * (1 + 0.0117 * d^2 * w)^(1.5 / b - 1)), 0)
            where:
              Delta: mean(Z * (Z + k)^(3/2)) - sqrt((mean(Z^2) + k * mean(Z))^3 / mean(Z))
              delta: Delta / mean(Z^(5/2))
              d: mean(Z^2) / mean(Z)^2
              b: d^-0.2
              w: (2.6 * delta + 14 * delta^3) * mean(Gamma)^b / (1 - b)
            coefficients: { k: 1 }
        """;

    public const string OldQ = """
        terms:
          polarization-crystal:
            q: { formula: sqrt(1 + (0.205 * eta)^2) }
        """;

    public const string Ogata = """
        terms:
          crystal-mixing:
            fit:
              formula: 0.05 * d^2 / ((1 + 0.64 * d) * (1 + d^2 / 2) * (1 + 27 * d / (1 + 0.1 * d) * wave))
              where:
                d: R - 1
                y: sqrt(x)
                wave: y * (y - 0.3) * (y - 0.7) * (y - 1)
        """;
}
