// The header works beside another code's, such as eos.H of AMReX Microphysics, whose guard is EOS_H.
#include <libeos.h>

#ifdef EOS_H
#error "the other code's declarations would vanish"
#endif

namespace EOS {}
struct eos_t {};
void eos(eos_t &) {}

int main()
{
    return eos_close_model(nullptr);
}
