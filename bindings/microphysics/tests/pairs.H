// The eight pairs, and what becomes of a target that no allowed state has.
#include "zones.H"

#include <limits>
#include <thread>

/// Only the pair and the guesses, so that nothing else can serve.
inline Variables question(Pair pair, const Variables& state, double rho_guess, double T_guess)
{
    const PairParts parts = parts_of(pair);
    const double nan = std::numeric_limits<double>::quiet_NaN();
    Variables values{rho_guess, T_guess, nan, nan, nan, nan};
    values.*parts.first.field = state.*parts.first.field;
    values.*parts.second.field = state.*parts.second.field;
    return values;
}

inline void pairs_go_round(Zones zones)
{
    for (const Variables& place : Places) {
        const State state = zones.at(place.rho, place.T);
        for (const Pair pair : AllPairs) {
            const State found = zones.solve(pair, question(pair, state, 0.9 * place.rho, 1.2 * place.T));
            require_same(found, state, Searched);

            const PairParts parts = parts_of(pair);
            REQUIRE(found.*parts.first.field == state.*parts.first.field);
            REQUIRE(found.*parts.second.field == state.*parts.second.field);
        }
    }
    REQUIRE(zones.count(Coldest) == 0 && zones.count(EOS_FLAG_NO_SOLUTION) == 0);
}

inline void useless_guesses_are_ignored()
{
    Zones zones = white_dwarf();
    const State state = zones.at(1e7, 1e8);
    for (const double guess : {0.0, -1.0, 1e200, std::numeric_limits<double>::quiet_NaN()}) {
        require_same(zones.solve(Pair::PS, question(Pair::PS, state, guess, guess)), state, Searched);
    }
}

inline void a_guess_chooses_the_branch_unless_at_the_floor()
{
    // A thin gas and a dense liquid both have this pressure.
    Zones zones("pc2010", {Hydrogen, Helium}, {0.7, 0.3});
    const Variables values{1e-3, 4300, 1800};
    REQUIRE(zones.solve(Pair::TP, values, 0).rho > 0.1);

    zones.limits.min_rho = values.rho;
    REQUIRE(zones.solve(Pair::TP, values, 0).rho == zones.limits.min_rho);
    REQUIRE(zones.count(EOS_FLAG_SEVERAL_SOLUTIONS) == 1 && zones.count(Thinnest) == 1);
}

inline void too_little_gives_the_coldest_state(double floor)
{
    Zones zones = white_dwarf();
    const State coldest = zones.at(1e6, floor);
    zones.limits.min_T = floor;

    long asked = 0;
    for (const double share : {0.9, 0.0, -1.0}) {
        for (const Pair pair : {Pair::RhoE, Pair::RhoP, Pair::RhoH}) {
            const Variables values{1e6, 1e7, share * coldest.p, share * coldest.e, share * coldest.h};
            require_same(zones.solve(pair, values), coldest, 0);
            REQUIRE(zones.count(Coldest) == ++asked);
        }
    }

    // The pressure is kept where the density is not given.
    for (const Pair pair : {Pair::PS, Pair::PH}) {
        const State found = zones.solve(pair, {2e6, 1e7, coldest.p, 0, 0.9 * coldest.h, -1});
        REQUIRE(found.T == floor && found.p == coldest.p);
        NEAR(found.rho, coldest.rho, Searched);
        NEAR(found.h, coldest.h, Searched);
        REQUIRE(zones.count(Coldest) == ++asked);
    }

    REQUIRE(zones.count(EOS_FLAG_NO_SOLUTION) == 0);
    REQUIRE(contains(zones.adapter.counts().summary(), "coldest-state 11"));
    REQUIRE(contains(zones.said, "coldest-state, given rho = 1000000, e = "));
    REQUIRE(zones.said.find("coldest-state") == zones.said.rfind("coldest-state"));
}

inline void the_hosts_floors_hold()
{
    Zones zones("ideal", {Carbon}, {1});
    const State thin_and_cold = zones.at(1e-4, 1e6);
    const State thin = zones.at(1e-4, 1e8);
    const State cold = zones.at(1, 1e6);
    zones.limits.min_rho = 1e-2;
    zones.limits.min_T = 1e7;

    require_same(zones.solve(Pair::RhoE, cold), zones.at(1, 1e7), 0);
    require_same(zones.solve(Pair::TP, thin), zones.at(1e-2, 1e8), 0);
    require_same(zones.solve(Pair::PS, thin_and_cold), zones.at(1e-2, 1e7), 0);
    REQUIRE(zones.count(Coldest) == 2 && zones.count(Thinnest) == 2 && zones.count(AtLimit) == 3);

    // At the least density this pressure is still above the least temperature.
    zones.limits.min_T = 1e5;
    const State found = zones.solve(Pair::PS, thin);
    REQUIRE(found.rho == 1e-2 && found.p == thin.p);
    NEAR(zones.at(found.rho, found.T).p, thin.p, Searched);
}

inline void too_much_gives_the_hottest_state()
{
    Zones zones = white_dwarf();
    const State found = zones.solve(Pair::RhoE, {1e6, 1e7, 0, 1e60});
    REQUIRE(zones.count(EOS_FLAG_NO_SOLUTION) == 1 && zones.count(Coldest) == 0);
    require_same(found, zones.at(1e6, zones.limits.max_T), Searched);
}

inline void an_isochore_passes_through_melting()
{
    constexpr int steps = 20;
    Zones zones("pc2010", {Carbon}, {1});
    const State solid = zones.at(1e6, 1.9e6);
    const State liquid = zones.at(1e6, 2.2e6);
    State last = solid;
    for (int step = 1; step <= steps; ++step) {
        const double e = solid.e + (liquid.e - solid.e) * step / steps;
        const State found = zones.solve(Pair::RhoE, {1e6, last.T, 0, e});
        REQUIRE(found.e == e && found.s > last.s && found.T > last.T * (1 - Searched));
        last = found;
    }
    REQUIRE(zones.count(EOS_FLAG_TWO_PHASE) > 0 && zones.count(EOS_FLAG_TWO_PHASE) < steps);
}

inline void threads_share_an_adapter()
{
    constexpr int threads = 4;
    constexpr int rounds = 100;
    Zones zones = white_dwarf();
    const State state = zones.at(1e7, 1e8);
    const auto work = [&](int thread) {
        const State own = zones.at(1e7, 1e8 * (1 + thread));
        for (int round = 0; round < rounds; ++round) {
            require_same(zones.solve(Pair::RhoE, question(Pair::RhoE, own, 0, state.T)), own, Searched);
            REQUIRE(zones.solve(Pair::RhoE, {1e6, 1e7}).T == zones.limits.min_T);
            FAILS(zones.at(-1.0 - thread, 1e8), "rho = -" + std::to_string(1 + thread));
        }
    };

    std::vector<std::thread> team;
    for (int thread = 0; thread < threads; ++thread) {
        team.emplace_back(work, thread);
    }
    for (std::thread& member : team) {
        member.join();
    }
    REQUIRE(zones.adapter.counts().calls == 1 + threads * (1 + 2 * rounds));
    REQUIRE(zones.count(Coldest) == threads * rounds);
    REQUIRE(zones.said.find("coldest-state") == zones.said.rfind("coldest-state"));
}

inline void check_pairs()
{
    pairs_go_round(white_dwarf());
    pairs_go_round({"stellar2026", {Neutron, Carbon}, {0.05, 0.95}});
    useless_guesses_are_ignored();
    a_guess_chooses_the_branch_unless_at_the_floor();
    too_little_gives_the_coldest_state(1e2);
    too_little_gives_the_coldest_state(1e5);
    the_hosts_floors_hold();
    too_much_gives_the_hottest_state();
    an_isochore_passes_through_melting();
    threads_share_an_adapter();
}
