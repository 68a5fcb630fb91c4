// A model with one composition, for the tests to ask.
#ifndef LIBEOS_TESTS_ZONES_H
#define LIBEOS_TESTS_ZONES_H

#include "libeos_adapter.H"
#include "require.H"

#include <libeos.h>

#include <mutex>
#include <utility>

using namespace libeos;

inline const Nuclide Neutron{"n", 0, 1};
inline const Nuclide Hydrogen{"H1", 1, 1};
inline const Nuclide Helium{"He4", 2, 4};
inline const Nuclide Carbon{"C12", 6, 12};
inline const Nuclide Oxygen{"O16", 8, 16};
inline const Nuclide Neon{"Ne22", 10, 22};

constexpr Pair AllPairs[] = {Pair::RhoT, Pair::RhoE, Pair::RhoP, Pair::RhoH, Pair::TP, Pair::TH, Pair::PS, Pair::PH};

// For one number that was reached by two orders of operations.
constexpr double Rounding = 1e-12;

// For a state that was found by a search.
constexpr double Searched = 1e-7;

class Zones {
public:
    Zones(const std::string& model, const std::vector<Nuclide>& species, std::vector<double> mass_fractions,
          const std::string& settings = "")
        : adapter({model, settings, false, species, [this](const std::string& line) { hear(line); }}),
          fractions(std::move(mass_fractions)), limits(adapter.range())
    {
    }

    State solve(Pair pair, const Variables& values, unsigned needs = NeedAll)
    {
        return adapter.solve(pair, values, fractions.data(), needs, limits);
    }

    State at(double rho, double T, unsigned needs = NeedAll) { return solve(Pair::RhoT, {rho, T}, needs); }

    [[nodiscard]] long count(Events event) const { return adapter.counts().of(event); }

private:
    void hear(const std::string& line)
    {
        const std::lock_guard lock(mutex_);
        said += line + "\n";
    }

    std::mutex mutex_;

public:
    std::string said;
    Adapter adapter;
    std::vector<double> fractions;
    Limits limits;
};

inline Zones white_dwarf()
{
    return {"stellar2026", {Carbon, Oxygen, Neon}, {0.4, 0.58, 0.02}};
}

/// A gas, a plasma of pairs, a degenerate liquid and a crystal.
constexpr Variables Places[] = {{1e-2, 1e7}, {1e5, 3e9}, {1e7, 1e8}, {1e7, 2e6}};

inline void require_same(const State& state, const State& expected, double tolerance)
{
#define REQUIRE_FIELD(field) NEAR(state.field, expected.field, tolerance);
    LIBEOS_EACH_FIELD(REQUIRE_FIELD)
#undef REQUIRE_FIELD
}

#endif
