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
    EOS_ERROR_RUNTIME = 5, /* .NET could not be started, or this is a forked child */
    EOS_ERROR_STOPPED = 6  /* eos_request_stop ended the calculation */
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
 * or a row for each. No fraction may be negative, and a row must sum to 1 within 1e-3.
 * Quantity q of point i goes to results[q * n + i].
 * The counts are the arrays' lengths, each at most 2^31 - 1.
 * threads = 1 stays on the caller's thread. */
int eos_evaluate(const eos_selection *selection, size_t n, const double *rho, const double *T,
                 const double *fractions, size_t fraction_count, double *results,
                 size_t result_count, int threads);

/* Evaluates one point, to the bit as eos_evaluate does. */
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

/* Tables: all that the command computes, with its columns. */

typedef struct eos_points eos_points; /* arrays of points, or a file */
typedef struct eos_stop eos_stop;     /* a way to end a calculation early */
typedef struct eos_table eos_table;   /* a result */

enum eos_switch {
    EOS_SWITCH_BY_TERM = 1,         /* states: add each term's reduced functions */
    EOS_SWITCH_NEAREST = 2,         /* states: as eos_invert_nearest */
    EOS_SWITCH_SOLID_BY_NUMBER = 4, /* eos_freeze: give the solid's number fractions */
    EOS_SWITCH_WITH_CONTRAST = 8    /* eos_phase_diagram: add latent_heat and density_contrast */
};

enum eos_kind {
    EOS_KIND_NUMBER = 0,
    EOS_KIND_PHASE = 1,
    EOS_KIND_FLAGS = 2,
    EOS_KIND_TEXT = 3
};

/* What a calculation is told. Members that are 0 or NULL ask for the default. */
typedef struct eos_request {
    const eos_model *const *models;
    size_t model_count;
    const char *const *columns;
    size_t column_count;
    int switches; /* a sum of eos_switch */
    int threads;
    const eos_stop *stop;
} eos_request;

/* Makes a model, called "custom", from the text of a YAML file. */
int eos_parse(const char *yaml, eos_model **model);

/* Makes a model with further settings, and with another name unless that is NULL. */
int eos_edit(const eos_model *model, const char *name, const char *const *settings, size_t count,
             eos_model **edited);

/* One row, with the columns name, yaml and warnings. */
int eos_describe(const eos_model *model, eos_table **table);

/* The named models. */
int eos_list_models(eos_table **table);

/* A model's terms; all that there are if model is NULL. */
int eos_list_terms(const eos_model *model, eos_table **table);

/* Every quantity that eos_select accepts. */
int eos_list_columns(const eos_plasma *plasma, eos_table **table);

/* Copies n points, laid out as for eos_invert. second may be NULL for melting and freezing. */
int eos_make_points(int given, size_t n, const double *first, const double *second,
                    const char *const *nuclides, size_t nuclide_count, const double *fractions,
                    size_t fraction_count, eos_points **points);

/* The zones of a star or table, which each calculation reads anew. options are the
 * command's flags, such as "keep=mass", "map=rho=dens" or "keep-going". */
int eos_read_points(const char *path, const char *const *options, size_t count, eos_points **points);

/* A stop ends the calculations that hold it with EOS_ERROR_STOPPED, once any thread requests it. */
int eos_make_stop(eos_stop **stop);
int eos_request_stop(eos_stop *stop);

/* These give the tables of eos table, compare, compare --sensitivity, melt and freeze. */
int eos_tabulate(const eos_request *request, const eos_points *points, eos_table **table);
int eos_compare(const eos_request *request, const eos_points *points, eos_table **table);
int eos_sensitivity(const eos_request *request, const eos_points *points, eos_table **table);
int eos_melt(const eos_request *request, const eos_points *points, eos_table **table);
int eos_freeze(const eos_request *request, const eos_points *points, eos_table **table);

/* x and y are number fractions of the second and third nuclide, or NULL for the usual ones. */
int eos_phase_diagram(const eos_request *request, const char *const *nuclides, size_t nuclide_count,
                      double rho, const double *x, size_t x_count, const double *y, size_t y_count,
                      eos_table **table);

/* The findings of eos check. A check that fails is a row, and no error. */
int eos_check(const eos_request *request, eos_table **table);

/* These read a table. Rows and columns count from 0, and text lasts until the table is closed. */
int eos_table_size(const eos_table *table, size_t *rows, size_t *columns);
int eos_table_column(const eos_table *table, size_t column, const char **name, const char **unit,
                     const char **meaning, int *kind);

/* Copies a column of count rows. One of text is parsed, and is an error if it holds words. */
int eos_table_numbers(const eos_table *table, size_t column, double *values, size_t count);

/* A cell of a column of the kind EOS_KIND_TEXT. */
int eos_table_text(const eos_table *table, size_t column, size_t row, const char **text);

/* What a reader of the numbers should know, one a line; the report that the command prints;
 * and which column of a file was taken for what. */
int eos_table_notes(const eos_table *table, const char **notes, const char **report, const char **reading);

/* These close as eos_close_model does. */
int eos_close_points(eos_points *points);
int eos_close_stop(eos_stop *stop);
int eos_close_table(eos_table *table);

/* Why this thread's last failed call failed; "" if none has. Never NULL. */
const char *eos_message(void);

/* For wrappers that check arguments themselves: sets this thread's message and
 * returns EOS_ERROR_INPUT. */
int eos_refuse(const char *message);

#ifdef __cplusplus
}
#endif

#endif
