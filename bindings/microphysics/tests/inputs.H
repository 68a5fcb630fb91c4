// Compositions as a network has them, models and settings, and each failure.
#include "zones.H"

#include <fstream>
#include <limits>

inline void fractions_are_mended_and_counted()
{
    Zones zones = white_dwarf();
    zones.fractions = {0.25, 0.75, 0};
    const State expected = zones.at(1e7, 1e8);
    REQUIRE(zones.adapter.counts().summary() == "Eos: 1 calls");

    zones.fractions = {0.25, 0.75, -1e-9};
    require_same(zones.at(1e7, 1e8), expected, 0);
    REQUIRE(zones.count(NegativeFraction) == 1 && zones.count(Unnormalized) == 0);

    zones.fractions = {0.5, 1.5, 0};
    require_same(zones.at(1e7, 1e8), expected, 0);
    REQUIRE(zones.adapter.counts().summary() == "Eos: 3 calls; negative-fraction 1; unnormalized 1");
}

inline void twins_are_one_species()
{
    Zones twins("stellar2026", {Hydrogen, Helium, {"p", 1, 1}}, {0.25, 0.5, 0.25});
    Zones single("stellar2026", {Hydrogen, Helium}, {0.5, 0.5});
    require_same(twins.at(1e2, 1e7), single.at(1e2, 1e7), 0);
}

inline void neutrons_are_inert()
{
    Zones with("stellar2026", {Carbon, Neutron}, {0.75, 0.25});
    Zones without("stellar2026", {Carbon}, {1});
    const State state = with.at(4e6, 1e8);
    const State plasma = without.at(3e6, 1e8);
    NEAR(state.p, plasma.p, Rounding);
    NEAR(state.xne, plasma.xne, Rounding);
    NEAR(state.rho * state.e, plasma.rho * plasma.e, Rounding);
    NEAR(state.rho * state.s, plasma.rho * plasma.s, Rounding);
    REQUIRE(with.count(EOS_FLAG_NEUTRONS) == 1 && without.count(EOS_FLAG_NEUTRONS) == 0);

    // Castro starts with equal fractions of all species, at the least density and temperature.
    with.fractions = {0.5, 0.5};
    REQUIRE(with.at(with.limits.min_rho, 1e4).p > 0);
}

inline void the_range_is_the_librarys()
{
    constexpr double beyond = 1.001;
    Zones zones("ideal", {Carbon}, {1});
    const Limits range = zones.adapter.range();
    REQUIRE(zones.at(range.min_rho, range.min_T).p > 0);
    REQUIRE(zones.at(range.max_rho, range.max_T).p > 0);
    FAILS(zones.at(range.min_rho / beyond, 1e7), "given rho = 9.99");
    FAILS(zones.at(range.max_rho * beyond, 1e7), "given rho = 1.001e+15");
    FAILS(zones.at(1, range.min_T / beyond), "T = 99.9");
    FAILS(zones.at(1, range.max_T * beyond), "T = 1.001e+12");
}

inline void models_and_settings_are_taken()
{
    std::ofstream("mine.yaml") << "extends: ideal\nterms: { radiation: {} }\n";
    Zones from_file("mine.yaml", {Carbon}, {1});
    Zones from_settings("ideal", {Carbon}, {1}, " radiation=on  phase.rule=liquid ");
    Zones dark("ideal", {Carbon}, {1});
    require_same(from_file.at(1, 1e8), from_settings.at(1, 1e8), 0);
    REQUIRE(from_file.at(1, 1e8).p > 10 * dark.at(1, 1e8).p);
    REQUIRE(dark.count(EOS_FLAG_PHOTONS) == 1 && contains(dark.said, "Eos: first photons"));
    REQUIRE(contains(from_settings.said, "Eos: model ideal radiation=on phase.rule=liquid\n"));

    Zones doubtful("pc2010", {Carbon}, {1}, "ocp-crystal.lattice=fcc");
    REQUIRE(contains(doubtful.said, "Eos: warning: "));
}

inline void a_late_warning_is_said_once()
{
    const std::string words = "from finite differences";
    Zones zones("ideal", {Carbon}, {1}, "ideal-electrons.method=analytic");
    zones.at(1e7, 1e8, NeedPressure);
    REQUIRE(!contains(zones.said, words));

    zones.at(1e7, 1e8, NeedFundamental);
    REQUIRE(contains(zones.said, words));

    zones.at(1e7, 1e8, NeedFundamental);
    zones.adapter.say_new_warnings();
    REQUIRE(zones.said.find(words) == zones.said.rfind(words));
}

inline void failures_name_their_cause()
{
    FAILS(Zones("no-such-model", {Carbon}, {1}), "no-such-model");
    FAILS(Zones("ideal", {Carbon}, {1}, "no-such-term=on"), "no-such-term");
    FAILS(Zones("ideal", {Carbon}, {1}, "ideal-electrons=off"), "chi_e");
    FAILS(Zones("ideal", {{"odd", 6, 1}}, {1}), "odd");
    FAILS(Zones("ideal", {Neutron}, {1}), "no charged species");

    const double nan = std::numeric_limits<double>::quiet_NaN();
    Zones zones("stellar2026", {Neutron, Carbon}, {0, 1});
    FAILS(zones.solve(Pair::RhoE, {1e6, 1e7, 0, nan}), "given rho = 1000000, e = nan: ");

    zones.fractions = {0, nan};
    FAILS(zones.at(1e6, 1e7), "fraction of C12 is not a finite number");
    zones.fractions = {1, 0};
    FAILS(zones.at(1e6, 1e7), "No charged species has a positive mass fraction");
    REQUIRE(zones.adapter.counts().calls == 0);
}

inline void check_inputs()
{
    fractions_are_mended_and_counted();
    twins_are_one_species();
    neutrons_are_inert();
    the_range_is_the_librarys();
    models_and_settings_are_taken();
    a_late_warning_is_said_once();
    failures_name_their_cause();
}
