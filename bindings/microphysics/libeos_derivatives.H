// From the library's columns to the fields of a state.
#ifndef LIBEOS_DERIVATIVES_H
#define LIBEOS_DERIVATIVES_H

#include "libeos_library.H"
#include "libeos_mixture.H"
#include "libeos_state.H"

namespace libeos {

/// The row is that of the nuclei alone. Free neutrons add to their mass, and to nothing else.
/// Throws if a field that is needed has no finite value.
State state_of(const Row& row, const Network& network, const Mixture& mixture, unsigned needs);

} // namespace libeos

#endif
