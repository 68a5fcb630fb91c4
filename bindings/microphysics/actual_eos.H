// What Microphysics calls. This is the only file that needs its headers and those of AMReX.
#ifndef LIBEOS_ACTUAL_EOS_H
#define LIBEOS_ACTUAL_EOS_H

#ifdef AMREX_USE_GPU
#error "Eos runs on the CPU only. Build without USE_CUDA, USE_HIP and USE_SYCL, or choose another EOS_DIR."
#endif
#ifdef AUX_THERMO
#error "Eos needs the mass fractions, so it cannot be built with USE_AUX_THERMO or USE_NSE_TABLE."
#endif

#include <AMReX.H>
#include <AMReX_ParallelDescriptor.H>
#include <AMReX_ParmParse.H>
#include <AMReX_Print.H>
#include <eos_data.H>
#include <eos_type.H>
#include <extern_parameters.H>
#include <network_properties.H>

#include "libeos_adapter.H"
#include "libeos_fields.H"

#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

inline const std::string eos_name = "libeos";

namespace libeos::host {

inline std::unique_ptr<Adapter> adapter;

inline Pair pair_of(eos_input_t input)
{
    switch (input) {
    case eos_input_rt: return Pair::RhoT;
    case eos_input_re: return Pair::RhoE;
    case eos_input_rp: return Pair::RhoP;
    case eos_input_rh: return Pair::RhoH;
    case eos_input_tp: return Pair::TP;
    case eos_input_th: return Pair::TH;
    case eos_input_ps: return Pair::PS;
    case eos_input_ph: return Pair::PH;
    }
    throw std::runtime_error("The input is none of the eight pairs.");
}

// The host keeps only the first value of a list, so the input is read again.
inline std::vector<std::string> values_of(const char* parameter, const std::string& hosts_value)
{
    std::vector<std::string> values;
    if (!amrex::ParmParse("eos").queryarr(parameter, values)) {
        values = {hosts_value};
    }
    return values;
}

inline Options options()
{
    if (values_of("libeos_model", eos_rp::libeos_model).size() > 1) {
        throw std::runtime_error("eos.libeos_model takes one value. Put a path with spaces in double quotes, "
                                 "and changes to the model in eos.libeos_settings.");
    }

    Options options;
    options.model = eos_rp::libeos_model;
    for (const std::string& value : values_of("libeos_settings", eos_rp::libeos_settings)) {
        options.settings += value + " ";
    }
#ifdef RADIATION
    options.host_has_photons = true;
#endif
    for (int n = 0; n < NumSpec; ++n) {
        options.species.push_back({short_spec_names_cxx[n], zion[n], aion[n]});
    }
    options.say = [](const std::string& line) { amrex::Print() << line + "\n"; };
    return options;
}

inline void set_limits(const Limits& range)
{
    EOSData::mindens = range.min_rho;
    EOSData::maxdens = range.max_rho;
    EOSData::mintemp = range.min_T;
    EOSData::maxtemp = range.max_T;

    // Microphysics answers a target beyond these from the guess, in silence, and by default any negative one is.
    constexpr double unbounded = std::numeric_limits<double>::infinity();
    for (auto* least : {&EOSData::mine, &EOSData::minp, &EOSData::minh, &EOSData::mins}) {
        *least = -unbounded;
    }
    for (auto* most : {&EOSData::maxe, &EOSData::maxp, &EOSData::maxh, &EOSData::maxs}) {
        *most = unbounded;
    }
}

/// Every rank must call it.
inline void report_and_close()
{
    adapter->say_new_warnings();
    Counts counts = adapter->counts();
    amrex::ParallelDescriptor::ReduceLongSum(counts.calls);
    amrex::ParallelDescriptor::ReduceLongSum(counts.by_bit.data(), EventBits);
    amrex::Print() << counts.summary() + "\n";
    adapter.reset();
}

} // namespace libeos::host

inline void actual_eos_init()
{
    using libeos::host::adapter;
    try {
        if (!adapter) {
            adapter = std::make_unique<libeos::Adapter>(libeos::host::options());
            // MAESTROeX never calls eos_finalize.
            amrex::ExecOnFinalize(libeos::host::report_and_close);
        }
        libeos::host::set_limits(adapter->range());
    } catch (const std::runtime_error& failure) {
        amrex::Abort(std::string("Eos: ") + failure.what());
    }
}

inline void actual_eos_finalize() {}

template <typename I>
bool is_input_valid(I /*input*/)
{
    return true;
}

template <typename I, typename Zone>
void actual_eos(I input, Zone& zone)
{
    using libeos::host::adapter;
    try {
        if (!adapter) {
            throw std::runtime_error("The EOS was called before eos_init, or after amrex::Finalize.");
        }

        // The host raises its floors to small_dens and small_temp after actual_eos_init.
        const libeos::Limits limits{EOSData::mindens, EOSData::maxdens, EOSData::mintemp, EOSData::maxtemp};
        const libeos::Pair pair = libeos::host::pair_of(input);
        const libeos::Variables values = libeos::variables_of(pair, zone);
        libeos::fill(zone, adapter->solve(pair, values, zone.xn, libeos::needs_of<Zone>(), limits));
    } catch (const std::runtime_error& failure) {
        amrex::Abort(std::string("Eos: ") + failure.what());
    }
}

#endif
