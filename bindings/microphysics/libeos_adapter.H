// Answers a hydrodynamics code's question about one zone. Nothing here needs the host's headers.
#ifndef LIBEOS_ADAPTER_H
#define LIBEOS_ADAPTER_H

#include "libeos_events.H"
#include "libeos_library.H"
#include "libeos_mixture.H"
#include "libeos_state.H"

#include <atomic>
#include <functional>
#include <mutex>
#include <set>
#include <string>
#include <vector>

namespace libeos {

struct Limits {
    double min_rho;
    double max_rho;
    double min_T;
    double max_T;
};

struct Options {
    std::string model;
    std::string settings; // with spaces between them
    bool host_has_photons = false;
    std::vector<Nuclide> species;

    /// Takes a line for the user. Any thread may call it.
    std::function<void(const std::string&)> say;
};

/// Threads may share it. Each failure is thrown as a std::runtime_error that names its cause.
class Adapter {
public:
    explicit Adapter(const Options& options);

    /// What the library accepts. The host may narrow it.
    [[nodiscard]] Limits range() const;

    /// The state that has the given pair, whose values come back to the bit. If it is below the host's least density
    /// or the coldest stable state, or there is none, the result is the nearest that is allowed, with its own values.
    State solve(Pair pair, const Variables& values, const double* fractions, unsigned needs, const Limits& limits);

    [[nodiscard]] Counts counts() const { return tally_.counts(); }

    /// Says the library's warnings that have not been said. Call it at the end of a run, for the last of them.
    void say_new_warnings();

private:
    struct Found {
        State state;
        Events events;
    };

    [[nodiscard]] Found find(Pair pair, const Variables& values, const Mixture& mixture, unsigned needs,
                             const Limits& limits) const;

    Network network_;
    Plasma plasma_;
    std::function<void(const std::string&)> say_;
    Tally tally_;
    std::atomic<unsigned long> third_derivative_calls_{0};
    std::mutex warnings_mutex_;
    std::set<std::string> said_warnings_;
};

} // namespace libeos

#endif
