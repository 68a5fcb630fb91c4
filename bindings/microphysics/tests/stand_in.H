// The least of a host that actual_eos.H needs. Only the names are those of AMReX and Microphysics.
#ifndef LIBEOS_TESTS_STAND_IN_H
#define LIBEOS_TESTS_STAND_IN_H

// The guard of the host's eos.H.
#define EOS_H

#include <functional>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace stand_in {

inline std::string printed;
inline std::vector<std::function<void()>> at_end;
inline std::map<std::string, std::vector<std::string>> inputs;

// Every rank is taken to have done what this one has.
constexpr int Ranks = 3;

struct Aborted : std::logic_error {
    using std::logic_error::logic_error;
};

} // namespace stand_in

namespace amrex {

struct Print {
    void operator<<(const std::string& text) const { stand_in::printed += text; }
};

struct ParmParse {
    explicit ParmParse(const std::string& name) : prefix(name + ".") {}

    int queryarr(const char* name, std::vector<std::string>& values) const
    {
        const auto entry = stand_in::inputs.find(prefix + name);
        if (entry == stand_in::inputs.end()) {
            return 0;
        }
        values = entry->second;
        return 1;
    }

    std::string prefix;
};

inline void Abort(const std::string& message)
{
    throw stand_in::Aborted("aborted: " + message);
}

inline void ExecOnFinalize(const std::function<void()>& action)
{
    stand_in::at_end.push_back(action);
}

namespace ParallelDescriptor {

inline void ReduceLongSum(long& value)
{
    value *= stand_in::Ranks;
}

inline void ReduceLongSum(long* values, int count)
{
    for (int i = 0; i < count; ++i) {
        ReduceLongSum(values[i]);
    }
}

} // namespace ParallelDescriptor
} // namespace amrex

namespace EOSData {
inline double mindens, maxdens, mintemp, maxtemp, mine, maxe, minp, maxp, minh, maxh, mins, maxs;
}

namespace eos_rp {
inline std::string libeos_model, libeos_settings;
}

// In an order of our own, since only the names may be relied on.
enum eos_input_t : unsigned char {
    eos_input_ph, eos_input_ps, eos_input_re, eos_input_rh, eos_input_rp, eos_input_rt, eos_input_th, eos_input_tp
};

constexpr int NumSpec = 2;
inline const double zion[] = {6, 8};
inline const double aion[] = {12, 16};
inline const std::vector<std::string> short_spec_names_cxx{"C12", "O16"};

#endif
