#include "libeos_state.H"

#include <libeos.h>

#include <sstream>
#include <stdexcept>

namespace libeos {

PairParts parts_of(Pair pair)
{
    constexpr Given rho{"rho", &Variables::rho};
    constexpr Given T{"T", &Variables::T};
    constexpr Given p{"p", &Variables::p};
    constexpr Given e{"e", &Variables::e};
    constexpr Given h{"h", &Variables::h};
    constexpr Given s{"s", &Variables::s};

    switch (pair) {
    case Pair::RhoT: return {EOS_GIVEN_RHO_T, rho, T};
    case Pair::RhoE: return {EOS_GIVEN_RHO_U, rho, e};
    case Pair::RhoP: return {EOS_GIVEN_RHO_P, rho, p};
    case Pair::RhoH: return {EOS_GIVEN_RHO_H, rho, h};
    case Pair::TP: return {EOS_GIVEN_P_T, p, T};
    case Pair::TH: return {EOS_GIVEN_T_H, T, h};
    case Pair::PS: return {EOS_GIVEN_P_S, p, s};
    case Pair::PH: return {EOS_GIVEN_P_H, p, h};
    }
    throw std::logic_error("There is no such pair.");
}

std::string describe(Pair pair, const Variables& values)
{
    constexpr int digits = 12;
    const PairParts parts = parts_of(pair);
    std::ostringstream text;
    text.precision(digits);
    text << parts.first.name << " = " << values.*parts.first.field << ", ";
    text << parts.second.name << " = " << values.*parts.second.field;
    return text.str();
}

} // namespace libeos
