#include "libeos_isochore.H"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace libeos {
namespace {

// ħωₚ/k and e²/(aₑk) of hydrogen at 1 g/cm³, in K. They only say where to look, so the mean ion is enough.
constexpr double UnitPlasmonTemperature = 7.83e3;
constexpr double UnitCoulombTemperature = 2.27e5;

// Near the Γ of freezing, and beyond that of any named model.
constexpr double FreezingGamma = 175;
constexpr double FrozenGamma = 4 * FreezingGamma;

// From this η = ħωₚ/kT a liquid's fit may fold or fall below its crystal, as docs/inversion.md has it.
constexpr double FoldingEta = 10;

// The fits are stable where both Γ and η are below this.
constexpr double WeakCoupling = 0.25;

// Eight steps a decade. A narrower unstable stretch is seen only by a request inside it.
constexpr double Step = 4.0 / 3;

// At the very edge, p, cv or ∂p/∂ρ is 0, and Γ₁ or cp has no bound.
constexpr double AboveEdge = 1.05;

// The ratios of temperatures at which bisections end.
constexpr double EdgeBracket = 1 + 1e-6;
constexpr double TargetBracket = 1 + 1e-14;

double energy_scale(const Row& row)
{
    return std::abs(row.U) + std::abs(row.P) / row.rho;
}

bool is_stable_below(const Row& cold, const Row& warm)
{
    return is_stable(cold) && cold.U - warm.U <= Resolved * energy_scale(warm);
}

} // namespace

bool is_stable(const Row& row)
{
    // A search for p = 0 ends at a rounding error of either sign, which shows in ∂ln p/∂ln ρ.
    const bool has_pressure = std::isgreater(row.P, 0.0) && std::isless(row.chi_rho, 1 / Resolved);
    return has_pressure && std::isgreater(row.cv, 0.0) && std::isgreater(row.chi_rho, 0.0);
}

double excess(Pair pair, const Variables& asked, const Row& row)
{
    switch (pair) {
    case Pair::RhoE: return (asked.e - row.U) / energy_scale(row);
    case Pair::RhoP: return (asked.p - row.P) / row.rho / energy_scale(row);
    case Pair::RhoH: return (asked.h - row.U - row.P / row.rho) / energy_scale(row);
    default: throw std::logic_error("The pair has no target along an isochore.");
    }
}

Row Isochore::at(double T, unsigned needs) const
{
    return plasma_.find(Pair::RhoT, {rho_, T}, mixture_.fractions, needs);
}

double Isochore::plasmon_temperature() const
{
    return UnitPlasmonTemperature * std::sqrt(rho_) * mixture_.ion_charge / mixture_.ion_mass;
}

// Where Γ is 1.
double Isochore::coulomb_temperature() const
{
    const double Z = mixture_.ion_charge;
    return UnitCoulombTemperature * Z * Z * std::cbrt(rho_ / mixture_.ion_mass);
}

std::optional<double> Isochore::floor_above(const Row& row) const
{
    const double plasmon = plasmon_temperature();
    if (!is_stable(row)) {
        const double weakly_coupled = std::max(plasmon, coulomb_temperature()) / WeakCoupling;
        return descend(std::max(weakly_coupled, Step * row.T), row.T, row);
    }

    // A stable state is in doubt only if it is a quantum liquid, or melts into one.
    if (plasmon < FoldingEta * row.T || plasmon < FoldingEta * coulomb_temperature() / FreezingGamma) {
        return std::nullopt;
    }
    return descend(plasmon, std::max(row.T, coulomb_temperature() / FrozenGamma), row);
}

// Steps down from top to bottom and then to the row, while the states are stable and their energy falls.
std::optional<double> Isochore::descend(double top, double bottom, const Row& row) const
{
    Row warm = at(std::min(top, max_T_));
    if (!is_stable(warm)) {
        warm = at(max_T_);
    }
    if (!is_stable(warm)) {
        throw std::runtime_error("The model is unstable at this density, even at the highest temperature.");
    }

    for (bool is_last = false; !is_last;) {
        const double T = warm.T / Step;
        is_last = T <= bottom;
        const Row cold = is_last ? row : at(T);
        if (!is_stable_below(cold, warm)) {
            return std::min(AboveEdge * edge_between(cold.T, warm), max_T_);
        }
        warm = cold;
    }
    return std::nullopt;
}

double Isochore::edge_between(double cold, Row warm) const
{
    while (warm.T > EdgeBracket * cold) {
        const Row middle = at(std::sqrt(cold * warm.T));
        if (is_stable_below(middle, warm)) {
            warm = middle;
        } else {
            cold = middle.T;
        }
    }
    return warm.T;
}

double Isochore::reach(Pair pair, const Variables& asked, double min_T) const
{
    double cold = min_T;
    double warm = max_T_;
    while (warm > TargetBracket * cold) {
        const double middle = std::sqrt(cold * warm);
        if (excess(pair, asked, at(middle)) > 0) {
            cold = middle;
        } else {
            warm = middle;
        }
    }
    return warm;
}

} // namespace libeos
