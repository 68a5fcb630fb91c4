// Counts what a run should know of: the library's flags, and what the adapter did about an input.
#ifndef LIBEOS_EVENTS_H
#define LIBEOS_EVENTS_H

#include <array>
#include <atomic>
#include <string>

namespace libeos {

/// A sum of the library's flags and of the events below.
using Events = unsigned;

/// The library's flags keep the low bits.
constexpr int FirstOwnBit = 24;
constexpr int EventBits = 32;

enum Event : Events {
    Coldest = 1U << FirstOwnBit, // the target needs a temperature below the floor
    Thinnest = Coldest << 1,     // the target needs a density below the floor
    AtLimit = Thinnest << 1,     // a given density or temperature is at a limit, where the host puts any beyond it
    NegativeFraction = AtLimit << 1,
    Unnormalized = NegativeFraction << 1,
    RaisedFloor = Unnormalized << 1 // the floor is above the host's, where the model is unstable
};

/// Such as "coldest-state|unstable".
std::string names_of(Events events);

/// Plain numbers, so that a host can add them over its ranks.
struct Counts {
    long calls = 0;
    std::array<long, EventBits> by_bit{};

    /// The calls in which this one event occurred.
    [[nodiscard]] long of(Events event) const;

    /// One line, such as "Eos: 900 calls; coldest-state 55".
    [[nodiscard]] std::string summary() const;
};

/// Threads may share it.
class Tally {
public:
    /// Counts one call, and returns those of its events that had not occurred before.
    Events add(Events events);

    [[nodiscard]] Counts counts() const;

private:
    std::atomic<long> calls_{0};
    std::array<std::atomic<long>, EventBits> by_bit_{};
};

} // namespace libeos

#endif
