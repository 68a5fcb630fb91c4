#include "libeos_derivatives.H"

#include <cmath>
#include <stdexcept>
#include <string>

namespace libeos {
namespace {

constexpr double Boltzmann = 1.380649e-16; // erg/K

[[noreturn]] void refuse(const State& state, const std::string& problem)
{
    throw std::runtime_error("The state at " + describe(Pair::RhoT, state) + " has " + problem + ". "
                             + "The model is unstable there, as fully ionized matter is where atoms would form. "
                             + "Raise small_temp, or choose the model 'ideal'.");
}

void fill_energy(State& state, const Row& row, double plasma_share)
{
    state.e = row.U * plasma_share;
    state.cv = row.cv * plasma_share;
    state.dedT = state.cv;
    state.dedr = row.P * (1 - row.chi_T) / (state.rho * state.rho);
}

// Cox and Giuli's Γ₃ − 1, which is ∂ln T/∂ln ρ at constant entropy.
double gamma3_less_one(const State& state)
{
    return state.dpdT / (state.rho * state.cv);
}

void fill_pressure(State& state, const Row& row)
{
    state.p = row.P;
    state.dpdT = row.P * row.chi_T / state.T;
    state.dpdr = row.P * row.chi_rho / state.rho;
    state.dpde = state.dpdT / state.dedT;
    state.dpdr_e = state.dpdr - state.dpde * state.dedr;

    state.h = state.e + state.p / state.rho;
    state.dhdT = state.dedT + state.dpdT / state.rho;
    state.dhdr = state.dedr + (state.dpdr - state.p / state.rho) / state.rho;

    state.gam1 = row.chi_rho + row.chi_T * gamma3_less_one(state);
    state.cp = state.cv * state.gam1 / row.chi_rho;

    // Each on its own, since two negative factors would give a real root.
    if (std::islessequal(state.p, 0.0) || std::islessequal(state.gam1, 0.0)) {
        refuse(state, "no sound speed");
    }
    state.cs = std::sqrt(state.gam1 * state.p / state.rho);
}

void fill_entropy(State& state, const Row& row, double plasma_share)
{
    state.s = row.S * plasma_share;
    state.dsdT = state.cv / state.T;
    state.dsdr = -row.P * row.chi_T / (state.rho * state.rho * state.T);
}

void fill_electrons(State& state, const Row& row)
{
    const double ion_density = row.n_e / row.zbar;
    state.xne = row.n_e;
    state.pele = row.electron_p * ion_density * Boltzmann * state.T;
}

// G = 1 + ∂ln cs/∂ln ρ at constant entropy, with cs² = Γ₁p/ρ.
void fill_fundamental(State& state, const Row& row)
{
    const double along_adiabat = row.gamma1_by_log_rho + gamma3_less_one(state) * row.gamma1_by_log_T;
    state.G = (1 + state.gam1 + along_adiabat / state.gam1) / 2;
}

void fill_energy_by_composition(State& state, const Row& row, const Network& network, const Mixture& mixture)
{
    std::vector<double> by_nucleus = row.dU_dX;
    for (double& slope : by_nucleus) {
        slope *= mixture.plasma_share;
    }
    const ByMeans slopes = network.by_means(mixture, state.e + state.rho * state.dedr, by_nucleus);
    state.dedA = slopes.by_abar;
    state.dedZ = slopes.by_zbar;
}

void fill_pressure_by_composition(State& state, const Row& row, const Network& network, const Mixture& mixture)
{
    const ByMeans slopes = network.by_means(mixture, state.rho * state.dpdr, row.dP_dX);
    state.dpdA = slopes.by_abar;
    state.dpdZ = slopes.by_zbar;
}

void require_finite(const State& state)
{
#define LIBEOS_REQUIRE_FINITE(field) \
    if (!std::isfinite(state.field)) { \
        refuse(state, "no finite " #field); \
    }
    LIBEOS_EACH_FIELD(LIBEOS_REQUIRE_FINITE)
#undef LIBEOS_REQUIRE_FINITE
}

} // namespace

State state_of(const Row& row, const Network& network, const Mixture& mixture, unsigned needs)
{
    State state;
    state.rho = row.rho / mixture.plasma_share;
    state.T = row.T;
    state.eta = row.chi_e;
    state.mu = mixture.abar / (1 + mixture.zbar);
    fill_energy(state, row, mixture.plasma_share);
    if (needs & (NeedPressure | NeedFundamental | NeedPressureByComposition)) {
        fill_pressure(state, row);
    }
    if (needs & NeedEntropy) {
        fill_entropy(state, row, mixture.plasma_share);
    }
    if (needs & NeedElectrons) {
        fill_electrons(state, row);
    }
    if (needs & NeedFundamental) {
        fill_fundamental(state, row);
    }
    if (needs & NeedEnergyByComposition) {
        fill_energy_by_composition(state, row, network, mixture);
    }
    if (needs & NeedPressureByComposition) {
        fill_pressure_by_composition(state, row, network, mixture);
    }
    require_finite(state);
    return state;
}

} // namespace libeos
