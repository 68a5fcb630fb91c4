description: A term that is not finite above Γ = 100, and whose coefficients make the plasma unstable
extends: skye2021
terms:
  fault:
    formula: 1e-9 * sqrt(100 - Gamma) - negative_cv * 10 * log(Gamma / x_r) - negative_stiffness * 1e4 * (x_r - 1.73)^2
    coefficients: { negative_cv: 0, negative_stiffness: 0 }
    phase: both
