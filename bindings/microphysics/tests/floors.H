// The coldest stable state, which stands for the host's least temperature where the model is unstable there.
#include "libeos_derivatives.H"
#include "zones.H"

// For two searches for the edge of the stable states.
constexpr double SameEdge = 1e-5;

inline void require_usable(const State& state)
{
    REQUIRE(state.p > 0 && state.cv > 0 && state.cp > 0 && state.gam1 > 0 && state.cs > 0);
}

/// The floor is one state, however it is asked for, and hotter states keep their T and have more energy.
inline void the_floor_is_raised(Zones zones, double rho, double small_temp, double below_T)
{
    zones.limits.min_T = small_temp;
    const State floor = zones.at(rho, small_temp);
    require_usable(floor);
    REQUIRE(floor.rho == rho && floor.T > small_temp && floor.T < below_T);
    REQUIRE(zones.count(Coldest) == 1 && zones.count(RaisedFloor) == 1);
    REQUIRE(contains(zones.said, "raised-floor, given rho = "));
    NEAR(zones.at(rho, small_temp, 0).e, floor.e, Rounding);
    NEAR(zones.at(rho, floor.T / 1.1).T, floor.T, SameEdge);

    constexpr double too_little = -1e30;
    for (const Pair pair : {Pair::RhoE, Pair::RhoP, Pair::RhoH}) {
        const State found = zones.solve(pair, {rho, 1e7, too_little, too_little, too_little});
        require_same(found, floor, 0);
    }

    const long raised = zones.count(RaisedFloor);
    for (double T = 1.01 * floor.T; T < 1e10; T *= 1.5) {
        const State state = zones.at(rho, T);
        require_usable(state);
        REQUIRE(state.T == T && state.e > floor.e);

        // A guess among the unstable states must not lead to a cold twin.
        const State found = zones.solve(Pair::RhoE, {rho, 2 * small_temp, 0, state.e});
        REQUIRE(found.e == state.e && found.T > floor.T);
        NEAR(zones.at(rho, found.T).e, state.e, Searched);
    }
    REQUIRE(zones.count(RaisedFloor) == raised && zones.count(EOS_FLAG_NO_SOLUTION) == 0);
}

inline Zones carbon_and_oxygen()
{
    return {"stellar2026", {Carbon, Oxygen}, {0.4, 0.6}};
}

inline Zones alpha_chain()
{
    std::vector<Nuclide> species{Helium};
    for (int Z = 6; Z <= 28; Z += 2) {
        species.push_back({"alpha" + std::to_string(Z), 1.0 * Z, 2.0 * Z});
    }
    return {"stellar2026", species, std::vector(species.size(), 1.0 / species.size())};
}

inline void every_cold_request_is_answered(Zones zones)
{
    for (double rho = 1e-11; rho < 1e11; rho *= 30) {
        const State warm = zones.at(rho, 1e7);
        for (double T = 1e2; T < 1e7; T *= 7) {
            require_usable(zones.at(rho, T));
        }
        for (const Pair pair : AllPairs) {
            for (const double share : {1e-3, 0.0, -1.0}) {
                require_usable(zones.solve(pair, {rho, 1e4, share * warm.p, share * warm.e, share * warm.h, 0}));
            }
        }
    }
}

inline void a_stable_floor_stays()
{
    Zones crystal = carbon_and_oxygen();
    Zones quantum_crystal("stellar2026", {Helium}, {1});
    Zones negative_entropy("ideal", {Carbon}, {1});
    for (Zones* zones : {&crystal, &quantum_crystal, &negative_entropy}) {
        REQUIRE(zones->at(1e6, 1e2).T == 1e2);
        REQUIRE(zones->count(Coldest) == 0 && zones->count(RaisedFloor) == 0);
    }
}

inline void a_negative_pressure_has_no_sound_speed()
{
    const Variables place{12.5893, 63095.7};
    const Network network({Carbon, Oxygen});
    Zones zones = carbon_and_oxygen();
    const Mixture mixture = network.mix(zones.fractions.data());
    const Row row = Plasma("stellar2026", {}, network.nuclei()).find(Pair::RhoT, place, mixture.fractions, NeedAll);
    REQUIRE(row.P < 0 && row.chi_rho < 0);
    FAILS(state_of(row, network, mixture, NeedAll), "has no sound speed");

    require_usable(zones.solve(Pair::RhoT, place));
    REQUIRE(zones.count(RaisedFloor) == 1);
}

inline void check_floors()
{
    // Where real matter holds atoms.
    the_floor_is_raised(carbon_and_oxygen(), 1e-7, 1e2, 1e4);
    the_floor_is_raised(carbon_and_oxygen(), 1, 1e2, 1e6);
    the_floor_is_raised(carbon_and_oxygen(), 1, 1e5, 1e6);
    the_floor_is_raised({"stellar2026", {Neutron, Carbon}, {0.05, 0.95}}, 1, 1e2, 1e6);
    the_floor_is_raised({"stellar2026", {{"Ni56", 28, 56}}, {1}}, 10, 1e6, 1e7);
    the_floor_is_raised(alpha_chain(), 1e-5, 1e4, 1e5);

    // A liquid whose fit folds, and crystals that have more energy than their quantum liquids.
    the_floor_is_raised({"pc2010", {Carbon}, {1}, "phase.rule=liquid"}, 1e7, 1e2, 1e7);
    the_floor_is_raised({"pc2010", {Hydrogen}, {1}}, 1e6, 1e2, 1e7);
    the_floor_is_raised({"stellar2026", {Hydrogen}, {1}}, 1e8, 1e2, 1e7);
    the_floor_is_raised({"stellar2026", {Helium}, {1}}, 1e11, 1e2, 1e8);

    every_cold_request_is_answered(carbon_and_oxygen());
    every_cold_request_is_answered({"pc2010", {Hydrogen, Helium}, {0.7, 0.3}, "phase.rule=liquid"});
    a_stable_floor_stays();
    a_negative_pressure_has_no_sound_speed();
}
