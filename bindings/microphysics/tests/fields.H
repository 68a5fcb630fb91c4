// Each field of a state, against the C library, differences and the ideal gas.
#include "zones.H"

// Central differences with this step have errors of about its square, and lose few digits in a cold crystal.
constexpr double Step = 1e-4;
constexpr double Differenced = 2e-6;

/// One column of the white dwarf's, straight from the library.
inline double column(const char* name, const Variables& place, const std::vector<double>& fractions)
{
    const char* nuclides[] = {"c12", "o16", "ne22"};
    eos_model* model = nullptr;
    eos_plasma* plasma = nullptr;
    eos_selection* selection = nullptr;
    double value = 0;
    REQUIRE(eos_open("stellar2026", nullptr, 0, &model) == EOS_OK);
    REQUIRE(eos_bind(model, nuclides, 3, &plasma) == EOS_OK);
    REQUIRE(eos_select(plasma, &name, 1, &selection) == EOS_OK);
    REQUIRE(eos_point(selection, place.rho, place.T, fractions.data(), 3, &value, 1) == EOS_OK);
    eos_close_selection(selection);
    eos_close_plasma(plasma);
    eos_close_model(model);
    return value;
}

inline void fields_are_the_librarys()
{
    const std::pair<const char*, double State::*> fields[] = {
        {"P", &State::p}, {"U", &State::e}, {"H", &State::h}, {"S", &State::s}, {"cv", &State::cv},
        {"cp", &State::cp}, {"gamma1", &State::gam1}, {"chi_e", &State::eta}, {"n_e", &State::xne},
    };
    Zones zones = white_dwarf();
    for (const Variables& place : Places) {
        const State state = zones.at(place.rho, place.T);
        for (const auto& [name, field] : fields) {
            NEAR(state.*field, column(name, place, zones.fractions), Rounding);
        }
    }
}

/// The states a little to either side of one, along some line.
struct Neighbors {
    State below;
    State above;

    [[nodiscard]] double slope(double State::*of, double State::*by) const
    {
        return (above.*of - below.*of) / (above.*by - below.*by);
    }
};

inline Neighbors neighbors(Zones& zones, Pair pair, const Variables& state, double Variables::*varied)
{
    Variables below = state;
    Variables above = state;
    below.*varied *= 1 - Step;
    above.*varied *= 1 + Step;
    return {zones.solve(pair, below), zones.solve(pair, above)};
}

inline void derivatives_are_differences(Zones zones)
{
    for (const Variables& place : Places) {
        const State state = zones.at(place.rho, place.T);

        const Neighbors isochore = neighbors(zones, Pair::RhoT, state, &Variables::T);
        NEAR(state.dpdT, isochore.slope(&State::p, &State::T), Differenced);
        NEAR(state.dedT, isochore.slope(&State::e, &State::T), Differenced);
        NEAR(state.dhdT, isochore.slope(&State::h, &State::T), Differenced);
        NEAR(state.dsdT, isochore.slope(&State::s, &State::T), Differenced);
        NEAR(state.dpde, isochore.slope(&State::p, &State::e), Differenced);
        REQUIRE(state.cv == state.dedT);

        const Neighbors isotherm = neighbors(zones, Pair::RhoT, state, &Variables::rho);
        NEAR(state.dpdr, isotherm.slope(&State::p, &State::rho), Differenced);
        NEAR(state.dedr, isotherm.slope(&State::e, &State::rho), Differenced);
        NEAR(state.dhdr, isotherm.slope(&State::h, &State::rho), Differenced);
        NEAR(state.dsdr, isotherm.slope(&State::s, &State::rho), Differenced);

        const Neighbors adiabat = neighbors(zones, Pair::PS, state, &Variables::p);
        NEAR(state.cs * state.cs, adiabat.slope(&State::p, &State::rho), Differenced);
        NEAR(state.G, 1 + adiabat.slope(&State::cs, &State::rho) * state.rho / state.cs, Differenced);

        // The first law, with dp split at constant energy.
        NEAR(state.dpdr_e + state.dpde * state.p / (state.rho * state.rho), state.cs * state.cs, Rounding);
        NEAR(state.cp, state.dhdT - state.dhdr * state.dpdT / state.dpdr, 1e-9);
    }
}

inline void thin_matter_is_an_ideal_gas()
{
    constexpr double gas_constant = 8.314462618e7;
    constexpr double relativity = 1e-4; // above kT/mc², which is 2e-5
    Zones zones("ideal", {Hydrogen, Helium}, {0.5, 0.5});
    const State state = zones.at(1e-8, 1e5);

    const double abar = 1.6;
    const double zbar = 1.2;
    const double of_ions = gas_constant * state.rho * state.T / abar;
    NEAR(state.mu, abar / (1 + zbar), Rounding);
    NEAR(state.pele, zbar * of_ions, 1e-6);
    NEAR(state.G, 4.0 / 3, relativity);
    NEAR(state.dpdA, -state.p / abar, 1e-6);
    NEAR(state.dpdZ, of_ions, 1e-6);
    NEAR(state.dedA, -state.e / abar, 1e-6);
    NEAR(state.dedZ, 1.5 * of_ions / state.rho, relativity);
    REQUIRE(state.xnp == 0 && state.ppos == 0);

    // One charge alone has a derivative by the charge too.
    Zones pure("ideal", {Helium}, {1});
    NEAR(pure.at(1e-8, 1e5).dpdZ, gas_constant * state.rho * state.T / 4, 1e-6);
}

/// The changes along X + ε(eⱼ − X), and what the chain rule through abar and zbar makes of them.
struct Change {
    double zbar;
    double p;
    double e;
    double chained_p;
    double chained_e;
};

inline std::vector<Change> changes_by_nucleus(const std::string& model, const std::vector<Nuclide>& species,
                                              const std::vector<double>& fractions, double T)
{
    Zones zones(model, species, fractions);
    const auto moved = [&](std::size_t j, double step) {
        for (std::size_t k = 0; k < fractions.size(); ++k) {
            zones.fractions[k] = fractions[k] + step * ((j == k ? 1 : 0) - fractions[k]);
        }
        return std::pair(zones.at(1e6, T), Network(species).mix(zones.fractions.data()));
    };

    const State state = moved(0, 0).first;
    std::vector<Change> changes;
    for (std::size_t j = 0; j < species.size(); ++j) {
        if (species[j].Z > 0) {
            const auto [below, mixture_below] = moved(j, -Step);
            const auto [above, mixture_above] = moved(j, Step);
            const double abar = mixture_above.abar - mixture_below.abar;
            const double zbar = mixture_above.zbar - mixture_below.zbar;
            const double chained_p = state.dpdA * abar + state.dpdZ * zbar;
            const double chained_e = state.dedA * abar + state.dedZ * zbar;
            changes.push_back({zbar, above.p - below.p, above.e - below.e, chained_p, chained_e});
        }
    }
    return changes;
}

inline void chain_rule_is_exact(const std::vector<Change>& changes)
{
    REQUIRE(!changes.empty());
    for (const Change& change : changes) {
        NEAR(change.chained_p, change.p, Differenced);
        NEAR(change.chained_e, change.e, Differenced);
    }
}

/// The residuals of least squares are orthogonal to what was fitted with.
inline void chain_rule_is_the_best_fit(const std::vector<Change>& changes)
{
    Change sum{};
    for (const Change& change : changes) {
        sum.p += change.p * change.zbar;
        sum.e += change.e * change.zbar;
        sum.chained_p += change.chained_p * change.zbar;
        sum.chained_e += change.chained_e * change.zbar;
    }
    REQUIRE(sum.p != 0);
    NEAR(sum.chained_p, sum.p, Differenced);
    NEAR(sum.chained_e, sum.e, Differenced);
}

inline void only_what_is_needed_is_asked()
{
    const std::vector<std::string> least{"rho", "T", "flags", "U", "P", "cv", "chi_T", "chi_e", "chi_rho"};
    REQUIRE(columns_for(0, {Carbon}) == least);
    REQUIRE(columns_for(NeedEntropy, {Carbon}).size() == least.size() + 1);
    REQUIRE(columns_for(NeedEnergyByComposition, {Carbon, Oxygen}).size() == least.size() + 2);

    // Each need gives its fields without the others.
    const std::pair<unsigned, double State::*> fields[] = {
        {0, &State::dedr}, {NeedPressure, &State::cs}, {NeedEntropy, &State::dsdr}, {NeedElectrons, &State::pele},
        {NeedFundamental, &State::G}, {NeedEnergyByComposition, &State::dedZ},
        {NeedPressureByComposition, &State::dpdZ},
    };
    Zones zones = white_dwarf();
    const State whole = zones.at(1e7, 1e8);
    for (const auto& [need, field] : fields) {
        NEAR(zones.at(1e7, 1e8, need).*field, whole.*field, Rounding);
    }
}

inline void check_fields()
{
    fields_are_the_librarys();
    derivatives_are_differences(white_dwarf());
    derivatives_are_differences({"stellar2026", {Neutron, Carbon}, {0.05, 0.95}});
    thin_matter_is_an_ideal_gas();
    only_what_is_needed_is_asked();

    // It is exact for two species, for ideal ions, and among neutrons where the ions' pressure is nothing.
    chain_rule_is_exact(changes_by_nucleus("stellar2026", {Helium, Carbon}, {0.3, 0.7}, 3e8));
    chain_rule_is_exact(changes_by_nucleus("ideal", {Hydrogen, Helium, Neon}, {0.2, 0.3, 0.5}, 3e8));
    chain_rule_is_exact(changes_by_nucleus("ideal", {Neutron, Hydrogen, Neon}, {0.2, 0.3, 0.5}, 1e2));
    chain_rule_is_the_best_fit(changes_by_nucleus("stellar2026", {Hydrogen, Helium, Neon}, {0.2, 0.3, 0.5}, 3e8));
}
