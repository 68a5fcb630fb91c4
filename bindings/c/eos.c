/* Forwards each call to Eos.Native, which checks the arguments. */
#define _GNU_SOURCE
#include "forward.h"

#include <stdio.h>

static _Thread_local char message[MESSAGE_SIZE];

void remember_failure(const struct exports *exports)
{
    if (exports)
        exports->Message(message, sizeof message);
    else
        snprintf(message, sizeof message, "%s", runtime_problem());
}

int eos_open(const char *name, const char *const *settings, size_t count, eos_model **model)
{
    CLEAR(model);
    FORWARD(Open, name, settings, count, model);
}

int eos_bind(const eos_model *model, const char *const *nuclides, size_t count, eos_plasma **plasma)
{
    CLEAR(plasma);
    FORWARD(Bind, model, nuclides, count, plasma);
}

int eos_bind_species(const eos_model *model, const char *const *names, const double *charges,
                     const double *masses, size_t count, eos_plasma **plasma)
{
    CLEAR(plasma);
    FORWARD(BindSpecies, model, names, charges, masses, count, plasma);
}

int eos_select(const eos_plasma *plasma, const char *const *names, size_t count,
               eos_selection **selection)
{
    CLEAR(selection);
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

int eos_invert_nearest(const eos_selection *selection, int given, size_t n, const double *first,
                       const double *second, const double *fractions, size_t fraction_count,
                       const double *rho_guess, const double *T_guess, double *results,
                       size_t result_count, int threads, int *outcomes)
{
    FORWARD(InvertNearest, selection, given, n, first, second, fractions, fraction_count, rho_guess,
            T_guess, results, result_count, threads, outcomes);
}

int eos_unit(const eos_plasma *plasma, const char *name, const char **text)
{
    CLEAR(text);
    FORWARD(Unit, plasma, name, text);
}

int eos_flag_names(int flags, const char **text)
{
    CLEAR(text);
    FORWARD(NameFlags, flags, text);
}

int eos_warnings(const eos_model *model, const char **text)
{
    CLEAR(text);
    FORWARD(Warnings, model, text);
}

int eos_plasma_warnings(const eos_plasma *plasma, const char **text)
{
    CLEAR(text);
    FORWARD(PlasmaWarnings, plasma, text);
}

int eos_close_model(eos_model *model)
{
    if (is_nothing_to_close(model))
        return EOS_OK;
    FORWARD(CloseModel, model);
}

int eos_close_plasma(eos_plasma *plasma)
{
    if (is_nothing_to_close(plasma))
        return EOS_OK;
    FORWARD(ClosePlasma, plasma);
}

int eos_close_selection(eos_selection *selection)
{
    if (is_nothing_to_close(selection))
        return EOS_OK;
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
