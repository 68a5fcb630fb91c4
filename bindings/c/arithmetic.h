/* Runs each call in standard floating-point arithmetic, and leaves the caller's as it was.
 *
 * A trap in managed code would end the process, and another rounding mode or flushing to zero would change
 * the numbers. The exception flags that a call raises are no news to the caller: gfortran would report them. */
#ifndef LIBEOS_ARITHMETIC_H
#define LIBEOS_ARITHMETIC_H

#include <fenv.h>
#include <stdbool.h>

#ifdef __x86_64__
#include <xmmintrin.h>

/* .NET computes in SSE registers. Saving the whole environment costs as much as a point does,
 * so that is done only for callers that trap. */
struct arithmetic {
    unsigned sse;
    bool traps;
    fenv_t whole;
};

static inline void arithmetic_enter(struct arithmetic *caller)
{
    const unsigned standard = _MM_MASK_MASK;
    caller->sse = _mm_getcsr();
    caller->traps = (caller->sse & _MM_MASK_MASK) != _MM_MASK_MASK;
    unsigned raised = caller->sse & _MM_EXCEPT_MASK;
    if (caller->traps) {
        fegetenv(&caller->whole);
        fesetenv(FE_DFL_ENV);
    } else if (caller->sse != (standard | raised)) {
        _mm_setcsr(standard | raised);
    }
}

static inline void arithmetic_leave(const struct arithmetic *caller)
{
    if (caller->traps)
        fesetenv(&caller->whole);
    else if (_mm_getcsr() != caller->sse)
        _mm_setcsr(caller->sse);
}

#else

struct arithmetic {
    fenv_t whole;
};

static inline void arithmetic_enter(struct arithmetic *caller)
{
    fegetenv(&caller->whole);
    fesetenv(FE_DFL_ENV);
}

static inline void arithmetic_leave(const struct arithmetic *caller)
{
    fesetenv(&caller->whole);
}

#endif
#endif
