// The adapter's logic, without a host. The parts are headers so that they compile as one file, which is quicker.
#include "fields.H"
#include "floors.H"
#include "inputs.H"
#include "pairs.H"

#include <cfenv>

int main()
{
    // As under amrex.fpe_trap_invalid and its like.
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    check_fields();
    check_pairs();
    check_floors();
    check_inputs();
}
