/* Forwards each call to Eos.Native, which checks the arguments. */
#define _GNU_SOURCE
#include "runtime.h"

#include <fenv.h>
#include <stdbool.h>
#include <stdio.h>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

static _Thread_local char message[MESSAGE_SIZE];

struct call {
    bool masked;
    fenv_t caller;
};

static bool traps_are_on(void)
{
#ifdef __x86_64__
    /* .NET computes in SSE registers, and fegetexcept reads only the x87 unit. */
    return (_mm_getcsr() & _MM_MASK_MASK) != _MM_MASK_MASK;
#else
    return fegetexcept() > 0;
#endif
}

/* A trap in managed code would end the process. Masking costs as much as a
 * point does, so it is done only for callers that trap. It comes before
 * start-up because .NET's threads inherit the mask. */
static const struct exports *enter(struct call *call)
{
    call->masked = traps_are_on();
    if (call->masked)
        feholdexcept(&call->caller);
    return runtime_exports();
}

static int leave(const struct call *call, const struct exports *exports, int status)
{
    if (!exports)
        snprintf(message, sizeof message, "%s", runtime_problem());
    else if (status != EOS_OK)
        exports->Message(message, sizeof message);
    if (call->masked)
        fesetenv(&call->caller);
    return status;
}

#define FORWARD(name, ...)                        \
    struct call call;                             \
    const struct exports *exports = enter(&call); \
    return leave(&call, exports, exports ? exports->name(__VA_ARGS__) : EOS_ERROR_RUNTIME)

int eos_open(const char *name, const char *const *settings, size_t count, eos_model **model)
{
    if (model)
        *model = NULL; /* also when .NET does not start */
    FORWARD(Open, name, settings, count, model);
}

int eos_bind(const eos_model *model, const char *const *nuclides, size_t count, eos_plasma **plasma)
{
    FORWARD(Bind, model, nuclides, count, plasma);
}

int eos_bind_species(const eos_model *model, const char *const *names, const double *charges,
                     const double *masses, size_t count, eos_plasma **plasma)
{
    FORWARD(BindSpecies, model, names, charges, masses, count, plasma);
}

int eos_select(const eos_plasma *plasma, const char *const *names, size_t count,
               eos_selection **selection)
{
    FORWARD(Select, plasma, names, count, selection);
}

int eos_evaluate(const eos_selection *selection, size_t n, const double *rho, const double *T,
                 const double *fractions, size_t fraction_count, double *results,
                 size_t result_count, int threads)
{
    FORWARD(Evaluate, selection, n, rho, T, fractions, fraction_count, results, result_count, threads);
}

int eos_point(const eos_selection *selection, double rho, double T, const double *fractions,
              size_t fraction_count, double *results, size_t result_count)
{
    FORWARD(Point, selection, rho, T, fractions, fraction_count, results, result_count);
}

int eos_invert(const eos_selection *selection, int given, size_t n, const double *first,
               const double *second, const double *fractions, size_t fraction_count,
               const double *rho_guess, const double *T_guess, double *results,
               size_t result_count, int threads, int *outcomes)
{
    FORWARD(Invert, selection, given, n, first, second, fractions, fraction_count, rho_guess,
            T_guess, results, result_count, threads, outcomes);
}

int eos_unit(const eos_plasma *plasma, const char *name, const char **text)
{
    FORWARD(Unit, plasma, name, text);
}

int eos_flag_names(int flags, const char **text)
{
    FORWARD(NameFlags, flags, text);
}

int eos_warnings(const eos_model *model, const char **text)
{
    FORWARD(Warnings, model, text);
}

int eos_close_model(eos_model *model)
{
    FORWARD(CloseModel, model);
}

int eos_close_plasma(eos_plasma *plasma)
{
    FORWARD(ClosePlasma, plasma);
}

int eos_close_selection(eos_selection *selection)
{
    FORWARD(CloseSelection, selection);
}

const char *eos_message(void)
{
    return message;
}

int eos_refuse(const char *text)
{
    if (text != message)
        snprintf(message, sizeof message, "%s", text ? text : "the input was refused");
    return EOS_ERROR_INPUT;
}
