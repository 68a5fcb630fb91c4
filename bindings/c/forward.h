/* How a function of eos.h calls Eos.Native. */
#ifndef LIBEOS_FORWARD_H
#define LIBEOS_FORWARD_H

#include "arithmetic.h"
#include "runtime.h"

/* Sets this thread's message, after a call that has failed. */
__attribute__((visibility("hidden"))) void remember_failure(const struct exports *exports);

/* The arithmetic is set before start-up because .NET's threads inherit it. */
static inline const struct exports *enter(struct arithmetic *caller)
{
    arithmetic_enter(caller);
    return runtime_exports();
}

static inline int leave(const struct arithmetic *caller, const struct exports *exports, int status)
{
    if (status != EOS_OK)
        remember_failure(exports);
    arithmetic_leave(caller);
    return status;
}

#define FORWARD(name, ...)                          \
    struct arithmetic caller;                       \
    const struct exports *exports = enter(&caller); \
    return leave(&caller, exports, exports ? exports->name(__VA_ARGS__) : EOS_ERROR_RUNTIME)

/* A failed call leaves its output null, also when it never reaches .NET. */
#define CLEAR(output) \
    if (output)       \
    *output = NULL

/* NULL is no reason to start .NET. A forked child's handles are its parent's, and its clean-up must not fail. */
static inline bool is_nothing_to_close(const void *handle)
{
    return !handle || runtime_is_forked();
}

#endif
