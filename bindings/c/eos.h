/* Eos: an equation of state for dense, fully ionized plasma. Units are cgs.
 *
 * Every function but eos_message returns EOS_OK or an error code, and may be
 * called from many threads at once, on the same handles too. A child forked
 * after the first call cannot use Eos: see docs/hosting.md. */
#ifndef LIBEOS_DENSE_PLASMA_H
#define LIBEOS_DENSE_PLASMA_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct eos_model eos_model;         /* terms, options and a phase rule */
typedef struct eos_plasma eos_plasma;       /* a model bound to its species */
typedef struct eos_selection eos_selection; /* quantities of a plasma */

enum eos_status {
    EOS_OK = 0,
    EOS_ERROR_INPUT = 1,   /* an unknown name, a NaN, a value out of range, a wrong size */
    EOS_ERROR_NULL = 2,    /* a null pointer */
    EOS_ERROR_HANDLE = 3,  /* a handle that is closed or of another kind */
    EOS_ERROR_FAILURE = 4, /* not the input's fault, such as a term that throws */
    EOS_ERROR_RUNTIME = 5  /* .NET could not be started, or this is a forked child */
};

/* The pair that an inversion starts from, in the order it is passed. */
enum eos_given {
    EOS_GIVEN_RHO_T = 0,
    EOS_GIVEN_RHO_U = 1,
    EOS_GIVEN_RHO_P = 2,
    EOS_GIVEN_RHO_S = 3,
    EOS_GIVEN_P_T = 4,
    EOS_GIVEN_P_S = 5,
    EOS_GIVEN_RHO_H = 6, /* H is the enthalpy per gram, U + P/rho */
    EOS_GIVEN_P_H = 7,
    EOS_GIVEN_T_H = 8
};

/* The values of the quantity "phase". */
enum eos_phase {
    EOS_PHASE_LIQUID = 0,
    EOS_PHASE_SOLID = 1
};

/* The quantity "flags" is a sum of these; cast it to int. */
enum eos_flag {
    EOS_FLAG_PARTLY_IONIZED = 1,
    EOS_FLAG_PAIRS = 2,
    EOS_FLAG_QUANTUM_LIQUID = 4,
    EOS_FLAG_FIT_RANGE = 8,
    EOS_FLAG_PHASE_FORCED = 16,
    EOS_FLAG_UNSTABLE = 32,
    EOS_FLAG_INVALID = 64,
    EOS_FLAG_TWO_PHASE = 128,
    EOS_FLAG_NO_SOLUTION = 256,
    EOS_FLAG_ILL_CONDITIONED = 512,
    EOS_FLAG_PHOTONS = 1024,
    EOS_FLAG_NEUTRONS = 2048,
    EOS_FLAG_CONTINUED = 4096,
    EOS_FLAG_SEVERAL_SOLUTIONS = 8192
};

/* Opens a named model or a YAML file, with settings such as "radiation=on".
 * settings may be NULL when count is 0. The first call starts .NET. */
int eos_open(const char *name, const char *const *settings, size_t count, eos_model **model);

/* Binds nuclides such as "c12". Mass fractions are later given in this order. */
int eos_bind(const eos_model *model, const char *const *nuclides, size_t count, eos_plasma **plasma);

/* Binds species of any charge Z and mass number A. */
int eos_bind_species(const eos_model *model, const char *const *names, const double *charges,
                     const double *masses, size_t count, eos_plasma **plasma);

/* Chooses quantities by their column names, such as "P" or "mu.c12". */
int eos_select(const eos_plasma *plasma, const char *const *names, size_t count,
               eos_selection **selection);

/* Evaluates n points, without copying. fractions holds one row for all points,
 * or a row for each. Quantity q of point i goes to results[q * n + i].
 * The counts are the arrays' lengths, each at most 2^31 - 1.
 * threads = 1 stays on the caller's thread. */
int eos_evaluate(const eos_selection *selection, size_t n, const double *rho, const double *T,
                 const double *fractions, size_t fraction_count, double *results,
                 size_t result_count, int threads);

/* Evaluates one point, on scalars. It agrees with eos_evaluate to rounding. */
int eos_point(const eos_selection *selection, double rho, double T, const double *fractions,
              size_t fraction_count, double *results, size_t result_count);

/* Finds the n states that have the given pair. Each guess is NULL or n values.
 * A point with no solution is not an error: it gets NaN and EOS_FLAG_NO_SOLUTION.
 * outcomes, unless NULL, receives those of EOS_FLAG_TWO_PHASE, EOS_FLAG_NO_SOLUTION,
 * EOS_FLAG_ILL_CONDITIONED and EOS_FLAG_SEVERAL_SOLUTIONS that occurred at any point.
 * Only EOS_FLAG_NO_SOLUTION means that a point has no numbers. */
int eos_invert(const eos_selection *selection, int given, size_t n, const double *first,
               const double *second, const double *fractions, size_t fraction_count,
               const double *rho_guess, const double *T_guess, double *results,
               size_t result_count, int threads, int *outcomes);

/* As eos_invert, but a point with no solution gets the state at the end of the range that
 * comes nearest, such as the coldest one for an energy below the ground state. It still has
 * EOS_FLAG_NO_SOLUTION. Every result is that state's own, so a selected U, P, S or H
 * differs from the one that was asked for. */
int eos_invert_nearest(const eos_selection *selection, int given, size_t n, const double *first,
                       const double *second, const double *fractions, size_t fraction_count,
                       const double *rho_guess, const double *T_guess, double *results,
                       size_t result_count, int threads, int *outcomes);

/* These four give UTF-8 text that lasts as long as the process; do not free it. */

/* A quantity's unit; "" for a pure number. */
int eos_unit(const eos_plasma *plasma, const char *name, const char **text);

/* Flags by name, such as "pairs|unstable"; "" for none. */
int eos_flag_names(int flags, const char **text);

/* Doubtful choices in the model and plugins that failed to load, one a line. */
int eos_warnings(const eos_model *model, const char **text);

/* Doubts about the species, such as c21 where c12 may be meant, one a line. */
int eos_plasma_warnings(const eos_plasma *plasma, const char **text);

/* Handles may be closed in any order. Closing NULL does nothing, nor does closing in a forked child. */
int eos_close_model(eos_model *model);
int eos_close_plasma(eos_plasma *plasma);
int eos_close_selection(eos_selection *selection);

/* Why this thread's last failed call failed; "" if none has. Never NULL. */
const char *eos_message(void);

/* For wrappers that check arguments themselves: sets this thread's message and
 * returns EOS_ERROR_INPUT. */
int eos_refuse(const char *message);

#ifdef __cplusplus
}
#endif

#endif
