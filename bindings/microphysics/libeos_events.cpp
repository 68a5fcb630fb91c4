#include "libeos_events.H"

#include "libeos_library.H"

#include <stdexcept>

namespace libeos {
namespace {

Events event_at(int bit)
{
    return 1U << bit;
}

std::string name_of(Events event)
{
    switch (event) {
    case Coldest: return "coldest-state";
    case Thinnest: return "thinnest-state";
    case AtLimit: return "at-limit";
    case NegativeFraction: return "negative-fraction";
    case Unnormalized: return "unnormalized";
    case RaisedFloor: return "raised-floor";
    default: return flag_name(event);
    }
}

} // namespace

std::string names_of(Events events)
{
    std::string names;
    for (int bit = 0; bit < EventBits; ++bit) {
        if (events & event_at(bit)) {
            names += (names.empty() ? "" : "|") + name_of(event_at(bit));
        }
    }
    return names;
}

long Counts::of(Events event) const
{
    for (int bit = 0; bit < EventBits; ++bit) {
        if (event == event_at(bit)) {
            return by_bit[bit];
        }
    }
    throw std::logic_error("Counts are kept for single events.");
}

std::string Counts::summary() const
{
    std::string text = "Eos: " + std::to_string(calls) + " calls";
    for (int bit = 0; bit < EventBits; ++bit) {
        if (by_bit[bit] > 0) {
            text += "; " + name_of(event_at(bit)) + " " + std::to_string(by_bit[bit]);
        }
    }
    return text;
}

Events Tally::add(Events events)
{
    ++calls_;
    Events first = 0;
    for (int bit = 0; bit < EventBits; ++bit) {
        if ((events & event_at(bit)) && ++by_bit_[bit] == 1) {
            first |= event_at(bit);
        }
    }
    return first;
}

Counts Tally::counts() const
{
    Counts counts;
    counts.calls = calls_;
    for (int bit = 0; bit < EventBits; ++bit) {
        counts.by_bit[bit] = by_bit_[bit];
    }
    return counts;
}

} // namespace libeos
