/* Starts .NET and finds the entry points of Eos.Native. */
#ifndef LIBEOS_RUNTIME_H
#define LIBEOS_RUNTIME_H

#include "eos.h"

#include <stdbool.h>

enum { MESSAGE_SIZE = 2048 };

struct exports {
    __typeof__(eos_open) *Open;
    __typeof__(eos_bind) *Bind;
    __typeof__(eos_bind_species) *BindSpecies;
    __typeof__(eos_select) *Select;
    __typeof__(eos_evaluate) *Evaluate;
    __typeof__(eos_point) *Point;
    __typeof__(eos_invert) *Invert;
    __typeof__(eos_invert_nearest) *InvertNearest;
    __typeof__(eos_unit) *Unit;
    __typeof__(eos_flag_names) *NameFlags;
    __typeof__(eos_warnings) *Warnings;
    __typeof__(eos_plasma_warnings) *PlasmaWarnings;
    __typeof__(eos_close_model) *CloseModel;
    __typeof__(eos_close_plasma) *ClosePlasma;
    __typeof__(eos_close_selection) *CloseSelection;
    int (*Message)(char *buffer, int size);
};

/* The entry points, or NULL if .NET could not be started or the process is a forked child.
 * Only the first call tries. */
const struct exports *runtime_exports(void);

/* Whether this process was forked from one in which .NET had started. */
bool runtime_is_forked(void);

/* Why runtime_exports gave NULL. */
const char *runtime_problem(void);

#endif
