// Reads and fills a host's state of any type, by the names of the fields that it has.
// The host's own tests for a field are not used, since their form differs between its releases.
#ifndef LIBEOS_FIELDS_H
#define LIBEOS_FIELDS_H

#include "libeos_state.H"

#include <stdexcept>
#include <type_traits>

namespace libeos {
namespace has {

#define LIBEOS_DETECT(field) \
    template <typename Zone, typename = void> \
    inline constexpr bool field = false; \
    template <typename Zone> \
    inline constexpr bool field<Zone, std::void_t<decltype(Zone::field)>> = true;
LIBEOS_EACH_FIELD(LIBEOS_DETECT)
#undef LIBEOS_DETECT

} // namespace has

template <typename Zone>
constexpr unsigned needs_of()
{
    unsigned needs = 0;
    if (has::p<Zone> || has::h<Zone> || has::cp<Zone> || has::gam1<Zone> || has::cs<Zone>) {
        needs |= NeedPressure;
    }
    if (has::s<Zone>) {
        needs |= NeedEntropy;
    }
    if (has::xne<Zone> || has::pele<Zone>) {
        needs |= NeedElectrons;
    }
    if (has::G<Zone>) {
        needs |= NeedFundamental;
    }
    if (has::dedA<Zone> || has::dedZ<Zone>) {
        needs |= NeedEnergyByComposition;
    }
    if (has::dpdA<Zone> || has::dpdZ<Zone>) {
        needs |= NeedPressureByComposition;
    }
    return needs;
}

/// Throws if the type lacks a quantity of the pair.
template <typename Zone>
Variables variables_of(Pair pair, const Zone& zone)
{
    const PairParts parts = parts_of(pair);
    Variables values;
#define LIBEOS_READ(field) \
    if constexpr (has::field<Zone>) { \
        values.field = zone.field; \
    } else if (parts.has(&Variables::field)) { \
        throw std::runtime_error("The input has " #field ", but the state's type has no such field."); \
    }
    LIBEOS_READ(rho)
    LIBEOS_READ(T)
    LIBEOS_READ(p)
    LIBEOS_READ(e)
    LIBEOS_READ(h)
    LIBEOS_READ(s)
#undef LIBEOS_READ
    return values;
}

template <typename Zone>
void fill(Zone& zone, const State& state)
{
#define LIBEOS_WRITE(field) \
    if constexpr (has::field<Zone>) { \
        zone.field = state.field; \
    }
    LIBEOS_EACH_FIELD(LIBEOS_WRITE)
#undef LIBEOS_WRITE
}

} // namespace libeos

#endif
