// actual_eos.H, against a stand-in for its host.
#include "actual_eos.H"
#include "require.H"

#include <tuple>

namespace {

constexpr double Rounding = 1e-12;
constexpr double Searched = 1e-7;
constexpr double Unset = -123;

struct Small {
    double rho = Unset, T = Unset, e = Unset, cv = Unset;
    double xn[NumSpec] = {0.5, 0.5};
};

struct Burning : Small {
    double dedA = Unset, dedZ = Unset;
};

struct Hydro : Small {
    double p = Unset, cs = Unset;
};

// Named one by one, so that a field which the adapter's own list loses is missed here.
#define EACH_OTHER_FIELD(APPLY) \
    APPLY(h) APPLY(s) APPLY(dpdT) APPLY(dpdr) APPLY(dedT) APPLY(dedr) APPLY(dhdT) APPLY(dhdr) APPLY(dsdT) APPLY(dsdr) \
    APPLY(dpde) APPLY(dpdr_e) APPLY(G) APPLY(cp) APPLY(xne) APPLY(xnp) APPLY(eta) APPLY(pele) APPLY(ppos) APPLY(mu) \
    APPLY(gam1) APPLY(dpdA) APPLY(dpdZ) APPLY(dedA) APPLY(dedZ)

struct Whole : Hydro {
#define DECLARE(field) double field = Unset;
    EACH_OTHER_FIELD(DECLARE)
};

static_assert(libeos::needs_of<Small>() == 0);
static_assert(libeos::needs_of<Burning>() == libeos::NeedEnergyByComposition);
static_assert(libeos::needs_of<Hydro>() == libeos::NeedPressure);
static_assert(libeos::needs_of<Whole>() == libeos::NeedAll);

template <typename Zone>
Zone at(double rho, double T)
{
    Zone zone;
    zone.rho = rho;
    zone.T = T;
    actual_eos(eos_input_rt, zone);
    return zone;
}

void start(const std::string& model, const std::string& settings = "")
{
    stand_in::printed.clear();
    eos_rp::libeos_model = model;
    eos_rp::libeos_settings = settings;
    actual_eos_init();
}

void finish()
{
    actual_eos_finalize();
    REQUIRE(stand_in::at_end.size() == 1);
    stand_in::at_end.front()();
    stand_in::at_end.clear();
}

void every_field_is_filled()
{
    const auto whole = at<Whole>(1e7, 1e8);
    const libeos::State state =
        libeos::host::adapter->solve(libeos::Pair::RhoT, {1e7, 1e8}, whole.xn, libeos::NeedAll, {});
#define REQUIRE_FILLED(field) REQUIRE(whole.field == state.field);
    EACH_OTHER_FIELD(REQUIRE_FILLED)
    NEAR(at<Small>(1e7, 1e8).cv, state.cv, Rounding);
    NEAR(at<Burning>(1e7, 1e8).dedZ, state.dedZ, Rounding);
    NEAR(at<Hydro>(1e7, 1e8).cs, state.cs, Rounding);
}

void each_input_reads_its_pair()
{
    using Field = double Whole::*;
    const std::tuple<eos_input_t, Field, Field> inputs[] = {
        {eos_input_rt, &Whole::rho, &Whole::T}, {eos_input_re, &Whole::rho, &Whole::e},
        {eos_input_rp, &Whole::rho, &Whole::p}, {eos_input_rh, &Whole::rho, &Whole::h},
        {eos_input_tp, &Whole::T, &Whole::p},   {eos_input_th, &Whole::T, &Whole::h},
        {eos_input_ps, &Whole::p, &Whole::s},   {eos_input_ph, &Whole::p, &Whole::h},
    };
    const auto expected = at<Whole>(1e7, 1e8);
    for (const auto& [input, first, second] : inputs) {
        auto zone = at<Whole>(2e7, 3e8);
        zone.*first = expected.*first;
        zone.*second = expected.*second;
        REQUIRE(is_input_valid(input));
        actual_eos(input, zone);
        NEAR(zone.rho, expected.rho, Searched);
        NEAR(zone.T, expected.T, Searched);
    }
}

void limits_are_set_and_obeyed()
{
    using namespace EOSData;
    REQUIRE(mindens == 1e-12 && maxdens == 1e15 && mintemp == 1e2 && maxtemp == 1e12);
    REQUIRE(mine < -1e300 && minp < -1e300 && minh < -1e300 && mins < -1e300);
    REQUIRE(maxe > 1e300 && maxp > 1e300 && maxh > 1e300 && maxs > 1e300);

    mintemp = 1e5;
    auto zone = at<Hydro>(1e7, 1e8);
    zone.e = -1;
    actual_eos(eos_input_re, zone);
    REQUIRE(zone.T == mintemp && zone.e > 0);
}

void failures_abort()
{
    auto zone = at<Small>(1e7, 1e8);
    FAILS(actual_eos(eos_input_rp, zone), "aborted: Eos: The input has p, but the state's type has no such field");
    FAILS(actual_eos(static_cast<eos_input_t>(99), zone), "aborted: Eos: The input is none of the eight pairs");
    FAILS(at<Small>(-1, 1e8), "aborted: Eos: given rho = -1, T = 100000000: ");
}

void photons_are_counted_once()
{
    start("ideal", "radiation=on");
    const double pressure = at<Hydro>(1e-3, 1e8).p;
#ifdef RADIATION
    NEAR(pressure, 4.763e12, 1e-3); // ρkT(1 + ⟨Z⟩)/⟨A⟩mᵤ
#else
    NEAR(pressure, 2.522e17, 1e-3); // aT⁴/3
#endif
    finish();
    REQUIRE(contains(stand_in::printed, "Eos: 3 calls"));
}

void no_value_of_a_list_is_dropped()
{
    stand_in::inputs = {{"eos.libeos_settings", {"exchange-relativistic=off", "phase.rule=liquid"}}};
    start("stellar2026", "exchange-relativistic=off");
    finish();
    REQUIRE(contains(stand_in::printed, "Eos: model stellar2026 exchange-relativistic=off phase.rule=liquid"));

    stand_in::inputs = {{"eos.libeos_model", {"ideal", "radiation=on"}}};
    FAILS(start("ideal"), "aborted: Eos: eos.libeos_model takes one value");
    stand_in::inputs.clear();
}

} // namespace

int main()
{
    REQUIRE(eos_name == "libeos");
    FAILS(at<Small>(1e7, 1e8), "aborted: Eos: The EOS was called before eos_init");
    FAILS(start("no-such-model"), "no-such-model");

    start("stellar2026");
    actual_eos_init();
    every_field_is_filled();
    each_input_reads_its_pair();
    limits_are_set_and_obeyed();
    failures_abort();
    finish();
    REQUIRE(contains(stand_in::printed, "Eos: model stellar2026"));
    REQUIRE(contains(stand_in::printed, "; coldest-state 3\n"));

    photons_are_counted_once();
    no_value_of_a_list_is_dropped();
}
