// The states of one density and composition, and the coldest of them that hydrodynamics can use.
#ifndef LIBEOS_ISOCHORE_H
#define LIBEOS_ISOCHORE_H

#include "libeos_library.H"

#include <optional>

namespace libeos {

/// The pressure, cv and ∂p/∂ρ are positive, so there is a sound speed. A negative entropy does no harm.
bool is_stable(const Row& row);

/// By what share the given e, p or h of a pair with the density is above the row's.
double excess(Pair pair, const Variables& asked, const Row& row);

/// A smaller share of an energy or a pressure may be the error of a search or of rounding.
constexpr double Resolved = 1e-10;

/// The density is that of the nuclei alone, as in a Row.
class Isochore {
public:
    Isochore(const Plasma& plasma, const Mixture& mixture, double rho, double max_T)
        : plasma_(plasma), mixture_(mixture), rho_(rho), max_T_(max_T)
    {
    }

    [[nodiscard]] Row at(double T, unsigned needs = 0) const;

    /// The temperature of the floor, if this row is below it: unstable, or below a state that is unstable or has
    /// less energy. An ordinary row costs no evaluation. Throws if the hottest state is unstable too.
    [[nodiscard]] std::optional<double> floor_above(const Row& row) const;

    /// The temperature above min_T at which the pair's target is reached, by bisection.
    [[nodiscard]] double reach(Pair pair, const Variables& asked, double min_T) const;

private:
    [[nodiscard]] double plasmon_temperature() const;
    [[nodiscard]] double coulomb_temperature() const;
    [[nodiscard]] std::optional<double> descend(double top, double bottom, const Row& row) const;
    [[nodiscard]] double edge_between(double cold, Row warm) const;

    const Plasma& plasma_;
    const Mixture& mixture_;
    double rho_;
    double max_T_;
};

} // namespace libeos

#endif
