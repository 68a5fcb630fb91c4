"""Prints configs/stars/white-dwarf.mod: a synthetic C/O white dwarf, in the format of MESA's saved models.

Cold ideal electrons hold it up (Chandrasekhar 1935).
Its temperature and its composition are chosen, not evolved.
"""

from math import exp, log, pi, sqrt, tanh

G, SOLAR_MASS = 6.6743e-8, 1.98841e33
CENTRAL_DENSITY, SURFACE_DENSITY, TEMPERATURE = 1.7e7, 1e4, 5e6
ZONES, STEPS_PER_HALF_ZONE = 100, 200

# With two nucleons for each electron, rho = B x^3 and dP/dx = 8 A x^4 / sqrt(1 + x^2),
# where x = p_F / (m_e c).
A, B = 6.0023e22, 1.9479e6

# The variable of integration is s, where rho = CENTRAL_DENSITY exp(-s^2): it grows as r does at the centre.
STEP = sqrt(log(CENTRAL_DENSITY / SURFACE_DENSITY)) / (2 * ZONES * STEPS_PER_HALF_ZONE)


def density(s: float) -> float:
    return CENTRAL_DENSITY * exp(-s * s)


def dp_drho(s: float) -> float:
    x = (density(s) / B) ** (1 / 3)
    return 8 * A * x**2 / (3 * B * sqrt(1 + x**2))


def slopes(s: float, m: float, r: float) -> tuple[float, float]:
    dr = 2 * s * dp_drho(s) * r**2 / (G * m)
    return 4 * pi * r**2 * density(s) * dr, dr


def structure() -> list[tuple[float, float]]:
    """Mass and radius at each step, by the midpoint rule. A uniform sphere gives the first."""
    r = STEP * sqrt(3 * dp_drho(0) / (2 * pi * G * CENTRAL_DENSITY))
    m = 4 / 3 * pi * r**3 * CENTRAL_DENSITY
    shells = [(0.0, 0.0), (m, r)]
    for k in range(1, 2 * ZONES * STEPS_PER_HALF_ZONE):
        dm, dr = slopes(k * STEP, m, r)
        dm, dr = slopes((k + 0.5) * STEP, m + STEP / 2 * dm, r + STEP / 2 * dr)
        m += STEP * dm
        r += STEP * dr
        shells.append((m, r))
    return shells


def oxygen(mass_share: float) -> float:
    """Helium burning leaves more oxygen in the centre than outside."""
    return 0.55 - 0.15 * tanh((mass_share - 0.65) / 0.15)


def fortran(value: float) -> str:
    return f"{value:18.10E}".replace("E", "D")


if __name__ == "__main__":
    shells = structure()
    total = shells[-1][0]
    print("! A synthetic white dwarf from tools/white_dwarf_model.py. It is no output of MESA.")
    print("!")
    print("             0 -- model for mesa/star. cgs units. dq=fraction of total mstar in cell.\n")
    print(f"{'M/Msun':>32}{fortran(total / SOLAR_MASS)}")
    print(f"{'n_shells':>32}{ZONES:18}")
    print(f"{'species':>32}{2:18}\n")
    print(" " * 5 + "".join(f"{name:>18}" for name in ["lnd", "lnT", "lnR", "L", "dq", "c12", "o16"]))

    # Zone 1 is the outermost. A zone has the density of its middle and the radius of its outer face.
    for zone in range(1, ZONES + 1):
        middle = (2 * (ZONES - zone) + 1) * STEPS_PER_HALF_ZONE
        outer_mass, outer_radius = shells[middle + STEPS_PER_HALF_ZONE]
        inner_mass, _ = shells[middle - STEPS_PER_HALF_ZONE]
        o16 = oxygen(shells[middle][0] / total)
        dq = (outer_mass - inner_mass) / total
        row = [log(density(middle * STEP)), log(TEMPERATURE), log(outer_radius), 0.0, dq, 1 - o16, o16]
        print(f"{zone:5}" + "".join(map(fortran, row)))
    print()
