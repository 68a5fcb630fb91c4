"""The mass and radius of cold carbon white dwarfs, without and with Coulomb terms.

Gravity is Newtonian and nuclei capture no electrons, so the densest stars only show the limit.
"""

import eos
import numpy as np

G, SOLAR_MASS, KM = 6.6743e-8, 1.98841e33, 1e5
TEMPERATURE, SURFACE_DENSITY, STEPS = 1e5, 1e2, 400


def mass_and_radius(model: str, central: eos.Array) -> tuple[eos.Array, eos.Array]:
    """Integrates all stars at once in s, where rho = central * exp(-s^2): s grows as r does at the centre."""
    h = np.sqrt(np.log(central / SURFACE_DENSITY)) / STEPS
    s = np.arange(2 * STEPS + 1)[:, None] * h / 2
    rho = central * np.exp(-s**2)
    state = eos.Model(model).bind("c12").select("P", "chi_rho").evaluate(rho, TEMPERATURE, [1.0])
    dp_drho = state["P"] * state["chi_rho"] / rho

    def slope(k: int, y: eos.Array) -> eos.Array:
        m, r = y
        dr = 2 * s[k] * dp_drho[k] * r**2 / (G * m)
        return np.array([4 * np.pi * r**2 * rho[k] * dr, dr])

    # The equations are singular at the centre, so a uniform sphere gives the first step.
    r = h * np.sqrt(3 * dp_drho[0] / (2 * np.pi * G * central))
    y = np.array([4 / 3 * np.pi * r**3 * central, r])
    for k in range(2, 2 * STEPS, 2):
        a = slope(k, y)
        b = slope(k + 1, y + h / 2 * a)
        c = slope(k + 1, y + h / 2 * b)
        d = slope(k + 2, y + h * c)
        y = y + h / 6 * (a + 2 * b + 2 * c + d)
    return y[0] / SOLAR_MASS, y[1] / KM


if __name__ == "__main__":
    densities = np.logspace(6, 12, 7)
    print("# rho_c   ideal: M/Msun, R/km   pc2010: M/Msun, R/km")
    for row in zip(densities, *mass_and_radius("ideal", densities), *mass_and_radius("pc2010", densities)):
        print("{:7.0e} {:15.4f} {:6.0f} {:15.4f} {:6.0f}".format(*row))
