/* Writes the rows that against_cli.py compares, and checks the errors. Usage: test OUTPUT */
#define _GNU_SOURCE
#include <eos.h>
#include <fenv.h>
#include <math.h>
#include <omp.h>

#include "require.h"

enum { MOST = 4096, Q = 9, TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };
static const char *const nuclides[] = {"c12", "o16"};
static const char *const settings[] = {"radiation=on", "mine.formula=1e-3 * log1p(Gamma)"};
static const char *const names[Q] = {"rho", "T", "P", "U", "S", "cv", "mu.c12", "phase", "flags"};
static double rho[MOST], T[MOST], P[MOST], U[MOST], S[MOST], H[MOST], x[2 * MOST];
static double guess[MOST], halved[MOST], results[Q * MOST];
static size_t n;
static FILE *output;

static void write_rows(const char *label, size_t first, size_t count, const double *values)
{
#pragma omp critical
    for (size_t i = 0; i < count; i++) {
        const char *flags;
        OK(eos_flag_names((int)values[(Q - 1) * count + i], &flags));
        fprintf(output, "%s %zu", label, first + i);
        for (size_t q = 0; q < Q - 1; q++)
            fprintf(output, " %.17g", values[q * count + i]);
        fprintf(output, " =%s\n", flags);
    }
}

static eos_selection *open_selection(void)
{
    eos_model *model;
    eos_plasma *plasma;
    eos_selection *selection;
    OK(eos_open("pc2010", settings, 2, &model));
    OK(eos_bind(model, nuclides, 2, &plasma));
    OK(eos_select(plasma, names, Q, &selection));
    OK(eos_close_model(model));
    OK(eos_close_plasma(plasma));
    return selection;
}

/* The first calls race to start .NET; then all threads share one selection. */
static eos_selection *from_threads(void)
{
    eos_selection *selections[4];
#pragma omp parallel num_threads(4)
    {
        REQUIRE(omp_get_num_threads() == 4);
        size_t thread = omp_get_thread_num(), first = n * thread / 4, count = n * (thread + 1) / 4 - first;
        double *own = results + Q * first, one[Q];
        selections[thread] = open_selection();
#pragma omp barrier
        OK(eos_evaluate(selections[0], count, rho + first, T + first, x + 2 * first, 2 * count, own, Q * count, 1));
        write_rows("threads", first, count, own);
        for (size_t i = first; i < first + count; i++) {
            OK(eos_point(selections[0], rho[i], T[i], x + 2 * i, 2, one, Q));
            write_rows("point", i, 1, one);
        }

        char name[] = {'m', 'i', 's', 's', (char)('0' + thread), 0};
        eos_model *model;
        int status = eos_open(name, NULL, 0, &model);
#pragma omp barrier
        FAILS(status, EOS_ERROR_INPUT, name);
    }
    return selections[0];
}

static int invert(const eos_selection *selection, const char *label, int given, double *a, double *b, double *start)
{
    int outcomes;
    OK(eos_invert(selection, given, n, a, b, x, 2 * n, NULL, start, results, Q * n, 1, &outcomes));
    write_rows(label, 0, n, results);
    return outcomes;
}

static void invert_nearest(const eos_selection *selection)
{
    int outcomes, given = EOS_GIVEN_RHO_U;
    OK(eos_invert_nearest(selection, given, n, rho, halved, x, 2 * n, NULL, NULL, results, Q * n, 1, &outcomes));
    write_rows("nearest", 0, n, results);
    REQUIRE(outcomes & EOS_FLAG_NO_SOLUTION);
    FAILS(eos_invert_nearest(selection, 99, 1, rho, U, x, 2, NULL, NULL, results, Q, 1, NULL), EOS_ERROR_INPUT, "99");
}

static void check_errors(eos_selection *selection)
{
    eos_model *model;
    eos_plasma *plasma;
    const char *text = NULL;
    double nan = NAN;
    FAILS(eos_open("pc2001", NULL, 0, &model), EOS_ERROR_INPUT, "pc2001");
    REQUIRE(model == NULL);
    FAILS(eos_open(NULL, NULL, 0, &model), EOS_ERROR_NULL, "name");
    FAILS(eos_open("pc2010", &text, 1, &model), EOS_ERROR_NULL, "settings[0]");
    FAILS(eos_open("pc2010", NULL, 0, NULL), EOS_ERROR_NULL, "model");
    FAILS(eos_bind(NULL, nuclides, 2, &plasma), EOS_ERROR_NULL, "model");
    FAILS(eos_bind((eos_model *)selection, nuclides, 2, &plasma), EOS_ERROR_HANDLE, "model");
    FAILS(eos_evaluate(selection, 1, NULL, T, x, 2, results, Q, 1), EOS_ERROR_NULL, "rho");
    FAILS(eos_evaluate(selection, 1, rho, T, x, 2, NULL, Q, 1), EOS_ERROR_NULL, "results");
    FAILS(eos_evaluate(selection, 1, &nan, T, x, 2, results, Q, 1), EOS_ERROR_INPUT, "NaN");
    FAILS(eos_evaluate(selection, 1, rho, T, x, 2, results, Q - 1, 1), EOS_ERROR_INPUT, "room");
    FAILS(eos_evaluate(selection, (size_t)-1, rho, T, x, 2, results, Q, 1), EOS_ERROR_INPUT, "at most");
    FAILS(eos_evaluate(selection, (size_t)1 << 31, rho, T, x, 2, results, Q, 1), EOS_ERROR_INPUT, "at most");
    FAILS(eos_evaluate(selection, 1, rho, T, x, 2, results, ((size_t)1 << 32) + Q, 1), EOS_ERROR_INPUT, "at most");
    FAILS(eos_point(selection, 1e6, nan, x, 2, results, Q), EOS_ERROR_INPUT, "NaN");
    FAILS(eos_invert(selection, EOS_GIVEN_RHO_U, 1, rho, &nan, x, 2, NULL, NULL, results, Q, 1, NULL),
          EOS_ERROR_INPUT, "NaN");
    FAILS(eos_invert(selection, 99, 1, rho, U, x, 2, NULL, NULL, results, Q, 1, NULL), EOS_ERROR_INPUT, "99");
    FAILS(eos_flag_names(-1, &text), EOS_ERROR_INPUT, "-1");
    OK(eos_close_selection(selection));
    FAILS(eos_point(selection, 1e6, 1e7, x, 2, results, Q), EOS_ERROR_HANDLE, "closed");
    FAILS(eos_close_selection(selection), EOS_ERROR_HANDLE, "closed");
    OK(eos_close_selection(NULL));
}

static void check_flags(void)
{
    const struct {
        int flag;
        const char *name;
    } flags[] = {
        {EOS_FLAG_PARTLY_IONIZED, "partly-ionized"}, {EOS_FLAG_PAIRS, "pairs"},
        {EOS_FLAG_QUANTUM_LIQUID, "quantum-liquid"}, {EOS_FLAG_FIT_RANGE, "fit-range"},
        {EOS_FLAG_PHASE_FORCED, "phase-forced"}, {EOS_FLAG_UNSTABLE, "unstable"},
        {EOS_FLAG_INVALID, "invalid"}, {EOS_FLAG_TWO_PHASE, "two-phase"},
        {EOS_FLAG_NO_SOLUTION, "no-solution"}, {EOS_FLAG_ILL_CONDITIONED, "ill-conditioned"},
        {EOS_FLAG_PHOTONS, "photons"}, {EOS_FLAG_NEUTRONS, "neutrons"},
        {EOS_FLAG_CONTINUED, "continued"}, {EOS_FLAG_SEVERAL_SOLUTIONS, "several-solutions"},
    };
    const char *text;
    int all = 0;
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) {
        OK(eos_flag_names(flags[i].flag, &text));
        REQUIRE(strcmp(text, flags[i].name) == 0);
        all += flags[i].flag;
    }
    /* The library has no flag beyond these. */
    FAILS(eos_flag_names(all + 1, &text), EOS_ERROR_INPUT, "not a sum of flags");
}

static void check_warnings(void)
{
    eos_model *model;
    eos_plasma *usual, *doubtful;
    const char *text;
    OK(eos_open("pc2010", NULL, 0, &model));
    OK(eos_bind(model, nuclides, 2, &usual));
    OK(eos_plasma_warnings(usual, &text));
    REQUIRE(strcmp(text, "") == 0);
    OK(eos_bind(model, (const char *[]){"c21", "n20"}, 2, &doubtful));
    OK(eos_plasma_warnings(doubtful, &text));
    REQUIRE(strstr(text, "c12?\nn20"));
}

int main(int argc, char **argv)
{
    FILE *points = fopen("points.txt", "r");
    REQUIRE(argc == 2 && points && (output = fopen(argv[1], "w")));
    REQUIRE(fscanf(points, "%zu", &n) == 1 && n <= MOST);
    for (size_t i = 0; i < n; i++) {
        REQUIRE(fscanf(points, "%lf %lf %lf %lf %lf %lf", rho + i, T + i, P + i, U + i, S + i, H + i) == 6);
        REQUIRE(fscanf(points, "%lf %lf", x + 2 * i, x + 2 * i + 1) == 2);
        halved[i] = U[i] / 2;
        guess[i] = 1.01 * T[i];
    }

    feenableexcept(TRAPS);
    int traps = fegetexcept();
    eos_selection *selection = from_threads();
    OK(eos_evaluate(selection, n, rho, T, x, 2 * n, results, Q * n, 1));
    write_rows("batch", 0, n, results);
    OK(eos_evaluate(selection, n, rho, T, x, 2, results, Q * n, 1));
    write_rows("shared", 0, n, results);
    OK(eos_evaluate(selection, n, rho, T, x, 2 * n, results, Q * n, 2));
    write_rows("workers", 0, n, results);
    REQUIRE(invert(selection, "rho-U", EOS_GIVEN_RHO_U, rho, U, NULL) & EOS_FLAG_NO_SOLUTION);
    invert(selection, "guess", EOS_GIVEN_RHO_U, rho, U, guess);
    invert(selection, "rho-P", EOS_GIVEN_RHO_P, rho, P, NULL);
    invert(selection, "rho-S", EOS_GIVEN_RHO_S, rho, S, NULL);
    invert(selection, "P-T", EOS_GIVEN_P_T, P, T, NULL);
    invert(selection, "P-S", EOS_GIVEN_P_S, P, S, NULL);
    invert(selection, "rho-H", EOS_GIVEN_RHO_H, rho, H, NULL);
    invert(selection, "P-H", EOS_GIVEN_P_H, P, H, NULL);
    invert(selection, "T-H", EOS_GIVEN_T_H, T, H, NULL);
    invert_nearest(selection);
    check_errors(selection);
    check_flags();
    check_warnings();
    REQUIRE(fegetexcept() == traps);
    return fclose(output) != 0;
}
