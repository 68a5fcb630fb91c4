#include "libeos_adapter.H"

#include "libeos_derivatives.H"
#include "libeos_isochore.H"

#include <libeos.h>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>

namespace libeos {
namespace {

// As docs/inversion.md gives it.
constexpr Limits LibraryRange{1e-12, 1e15, 1e2, 1e12};

// The nuclei alone must be in the library's range. This leaves room for 90% of neutrons at the least density.
constexpr double RoomForNeutrons = 10;

std::vector<std::string> settings_of(const Options& options)
{
    std::vector<std::string> settings;
    std::istringstream words(options.settings);
    for (std::string word; words >> word;) {
        settings.push_back(word);
    }
    if (options.host_has_photons) {
        settings.emplace_back("radiation=off");
    }
    return settings;
}

// A host may leave anything in a field that it does not give, and 0 stands for no guess. A value at the floor tells
// nothing of the zone, and so cold a guess would set off the library's costly search for other branches.
double guess_within(double guess, double floor, double most)
{
    return std::isgreater(guess, floor) && std::islessequal(guess, most) ? guess : 0;
}

// The pair and the guesses for the nuclei alone, which have less mass than the zone and all of its energy.
Variables for_plasma(const PairParts& parts, const Variables& values, double plasma_share, const Limits& limits)
{
    const double min_rho = std::max(limits.min_rho, LibraryRange.min_rho / plasma_share);
    Variables plasma;
    plasma.rho = guess_within(values.rho, min_rho, limits.max_rho);
    plasma.T = guess_within(values.T, limits.min_T, limits.max_T);
    plasma.*parts.first.field = values.*parts.first.field;
    plasma.*parts.second.field = values.*parts.second.field;

    plasma.rho *= plasma_share;
    plasma.e /= plasma_share;
    plasma.h /= plasma_share;
    plasma.s /= plasma_share;
    return plasma;
}

// A search that fails stops at the end of the library's range, which may be the floor itself.
bool is_below(double found, double floor, bool is_solved)
{
    return is_solved ? found < floor : found <= floor;
}

struct Answer {
    Row row;
    Events own_events = 0;

    [[nodiscard]] Events events() const { return static_cast<Events>(row.flags) | own_events; }
    [[nodiscard]] bool is_solved() const { return (events() & (EOS_FLAG_NO_SOLUTION | Coldest)) == 0; }
};

void keep_above_floor(Answer& answer, const Isochore& isochore, unsigned needs)
{
    if (const auto floor = isochore.floor_above(answer.row)) {
        answer = {isochore.at(*floor, needs), Coldest | RaisedFloor};
    }
}

// For the density with e, p or h.
void keep_target_above_floor(Answer& answer, const Isochore& isochore, Pair pair, const Variables& asked,
                             unsigned needs, double min_T)
{
    // Where a fit folds, a search for too little stops short of the coldest end.
    const bool is_too_little = !answer.is_solved() && excess(pair, asked, answer.row) < 0;
    if (is_too_little || is_below(answer.row.T, min_T, answer.is_solved())) {
        answer = {isochore.at(min_T, needs), Coldest};
    }
    keep_above_floor(answer, isochore, needs);

    // The search may have found a cold twin of a state above the floor, whose energy must not be lost.
    if ((answer.own_events & Coldest) && excess(pair, asked, answer.row) > Resolved) {
        answer = {isochore.at(isochore.reach(pair, asked, answer.row.T), needs)};
        if (std::abs(excess(pair, asked, answer.row)) > Resolved) {
            answer.own_events = EOS_FLAG_NO_SOLUTION;
        }
    }
}

bool is_at_limit(const PairParts& parts, const Variables& values, const Limits& limits)
{
    const bool by_rho = parts.has(&Variables::rho) && (values.rho == limits.min_rho || values.rho == limits.max_rho);
    const bool by_T = parts.has(&Variables::T) && (values.T == limits.min_T || values.T == limits.max_T);
    return by_rho || by_T;
}

bool is_power_of_two(unsigned long count)
{
    return (count & (count - 1)) == 0;
}

} // namespace

Adapter::Adapter(const Options& options)
    : network_(options.species), plasma_(options.model, settings_of(options), network_.nuclei()), say_(options.say)
{
    std::string opening = "Eos: model " + options.model;
    for (const std::string& setting : settings_of(options)) {
        opening += " " + setting;
    }
    say_(opening);
    say_new_warnings();
}

void Adapter::say_new_warnings()
{
    const std::lock_guard lock(warnings_mutex_);
    std::istringstream warnings(plasma_.warnings());
    for (std::string line; std::getline(warnings, line);) {
        if (!line.empty() && said_warnings_.insert(line).second) {
            say_("Eos: warning: " + line);
        }
    }
}

Limits Adapter::range() const
{
    Limits range = LibraryRange;
    if (network_.has_neutrons()) {
        range.min_rho *= RoomForNeutrons;
    }
    return range;
}

State Adapter::solve(Pair pair, const Variables& values, const double* fractions, unsigned needs, const Limits& limits)
{
    try {
        const Mixture mixture = network_.mix(fractions);
        const Found found = find(pair, values, mixture, needs, limits);
        Events events = found.events | mixture.events;
        if (is_at_limit(parts_of(pair), values, limits)) {
            events |= AtLimit;
        }

        if (const Events first = tally_.add(events)) {
            say_("Eos: first " + names_of(first) + ", given " + describe(pair, values));
        }

        // A term's lack of third derivatives shows only once it is evaluated. Asking ever more rarely costs nothing.
        if ((needs & NeedFundamental) && is_power_of_two(++third_derivative_calls_)) {
            say_new_warnings();
        }
        return found.state;
    } catch (const std::runtime_error& failure) {
        throw std::runtime_error("given " + describe(pair, values) + ": " + failure.what());
    }
}

// A floor takes the place of one given quantity, and the density or else the pressure is kept. So this calls itself
// at most twice.
Adapter::Found Adapter::find(Pair pair, const Variables& values, const Mixture& mixture, unsigned needs,
                             const Limits& limits) const
{
    const PairParts parts = parts_of(pair);
    const bool has_rho = parts.has(&Variables::rho);
    const bool has_T = parts.has(&Variables::T);
    const Variables asked = for_plasma(parts, values, mixture.plasma_share, limits);
    Answer answer{plasma_.find(pair, asked, mixture.fractions, needs)};
    const double rho = answer.row.rho / mixture.plasma_share;

    if (!has_rho && !has_T && is_below(answer.row.T, limits.min_T, answer.is_solved())) {
        Variables coldest = values;
        coldest.T = limits.min_T;
        coldest.rho = rho;
        const Found found = find(Pair::TP, coldest, mixture, needs, limits);
        return {found.state, found.events | Coldest};
    }

    if (!has_rho && is_below(rho, limits.min_rho, answer.is_solved())) {
        Variables thinnest = values;
        thinnest.rho = limits.min_rho;
        thinnest.T = has_T ? values.T : answer.row.T;
        const Found found = find(has_T ? Pair::RhoT : Pair::RhoP, thinnest, mixture, needs, limits);
        return {found.state, found.events | Thinnest};
    }

    const Isochore isochore(plasma_, mixture, has_rho ? asked.rho : answer.row.rho, LibraryRange.max_T);
    if (has_rho && !has_T) {
        keep_target_above_floor(answer, isochore, pair, asked, needs, limits.min_T);
    } else {
        keep_above_floor(answer, isochore, needs);
    }

    // A host's conserved quantities must not drift by the tolerance of the search.
    State state = state_of(answer.row, network_, mixture, needs);
    for (const Given& given : {parts.first, parts.second}) {
        if (answer.is_solved() || given.field == &Variables::rho) {
            state.*given.field = values.*given.field;
        }
    }
    return {state, answer.events()};
}

} // namespace libeos
