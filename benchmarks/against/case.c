/* Times one way of calling Eos from C. It uses only the first release's API.
 *
 * Usage: case KIND MODEL SPECIES [PRESENT]
 *
 * For each line on its input it makes one pass over the points, and prints the nanoseconds per point. So two builds
 * can take turns within milliseconds, and a slow spell of the machine falls on both.
 *
 * The points are a grid, even in log rho (1e2 to 1e9) and log T (10^5.5 to 1e9), with T varying fastest.
 * The species are equal in number. With PRESENT, only so many of them, evenly spread, have any mass. */
#include <eos.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { SIDE = 300, SMALL_SIDE = 100, MOST_POINTS = SIDE * SIDE, COLUMNS = 6, MOST_SPECIES = 200, NAME_LENGTH = 16 };

static size_t points, species;
static double rho[MOST_POINTS], T[MOST_POINTS], U[MOST_POINTS], guess[MOST_POINTS];
static double fractions[MOST_SPECIES], results[COLUMNS * MOST_POINTS];
static double mixtures[SMALL_SIDE * SMALL_SIDE * MOST_SPECIES];
static eos_selection *forward, *inverse;

static void check(int status)
{
    if (status != EOS_OK) {
        fprintf(stderr, "%s\n", eos_message());
        exit(status);
    }
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void batch(void)
{
    check(eos_evaluate(forward, points, rho, T, fractions, species, results, COLUMNS * points, 1));
}

static void point(void)
{
    for (size_t i = 0; i < points; i++)
        check(eos_point(forward, rho[i], T[i], fractions, species, results, COLUMNS));
}

static void batch_mixed(void)
{
    check(eos_evaluate(forward, points, rho, T, mixtures, species * points, results, COLUMNS * points, 1));
}

static void point_mixed(void)
{
    for (size_t i = 0; i < points; i++)
        check(eos_point(forward, rho[i], T[i], mixtures + i * species, species, results, COLUMNS));
}

static void invert(size_t start, size_t count)
{
    check(eos_invert(inverse, EOS_GIVEN_RHO_U, count, rho + start, U + start, fractions, species, NULL,
                     guess + start, results, COLUMNS * count, 1, NULL));
}

static void invert_batch(void)
{
    invert(0, points);
}

static void invert_point(void)
{
    for (size_t i = 0; i < points; i++)
        invert(i, 1);
}

static void make_grid(int side)
{
    points = side * side;
    for (size_t i = 0; i < points; i++) {
        rho[i] = pow(10, 2 + 7.0 * (i / side) / (side - 1));
        T[i] = pow(10, 5.5 + 3.5 * (i % side) / (side - 1));
    }
}

/* The energies to invert, and a guess at each temperature that is within 1%. */
static void make_targets(void)
{
    batch();
    memcpy(U, results + points, points * sizeof *U);
    for (size_t i = 0; i < points; i++)
        guess[i] = T[i] * (1 + 0.01 * sin(i));
}

/* A composition of its own for each point, with every fraction within 10% of the common one. */
static void make_mixtures(void)
{
    for (size_t i = 0; i < points; i++) {
        double *row = mixtures + i * species, total = 0;
        for (size_t j = 0; j < species; j++) {
            row[j] = fractions[j] * (1 + 0.1 * sin(i + 2.0 * j));
            total += row[j];
        }
        for (size_t j = 0; j < species; j++)
            row[j] /= total;
    }
}

/* Member j of a net. Those of up to 8 are a white dwarf's. A longer one is spread over 5 isotopes of 40 elements. */
static void describe(size_t j, double *Z, double *A)
{
    static const double charges[] = {6, 8, 2, 7, 10, 12, 14, 26};
    static const double masses[] = {12, 16, 4, 14, 20, 24, 28, 56};
    size_t place = j * (MOST_SPECIES / species);
    *Z = species <= 8 ? charges[j] : 2 + place / 5;
    *A = species <= 8 ? masses[j] : 2 * *Z + place % 5;
}

static eos_plasma *bind(const char *model_name, size_t present)
{
    static char texts[MOST_SPECIES][NAME_LENGTH];
    const char *names[MOST_SPECIES];
    double Z[MOST_SPECIES], A[MOST_SPECIES], total = 0;
    for (size_t j = 0; j < species; j++) {
        describe(j, &Z[j], &A[j]);
        snprintf(texts[j], NAME_LENGTH, "ion%d", (int)j);
        names[j] = texts[j];
        fractions[j] = j % (species / present) == 0 ? A[j] : 0;
        total += fractions[j];
    }
    for (size_t j = 0; j < species; j++)
        fractions[j] /= total;

    eos_model *model;
    eos_plasma *plasma;
    check(eos_open(model_name, NULL, 0, &model));
    check(eos_bind_species(model, names, Z, A, species, &plasma));
    return plasma;
}

static const struct kind {
    const char *name;
    void (*pass)(void);
    int side;
    bool inverts;
    bool mixes;
    bool counts_start;
} kinds[] = {
    {"batch", batch, .side = SIDE},
    {"batch-mixed", batch_mixed, .side = SMALL_SIDE, .mixes = true},
    {"point", point, .side = SMALL_SIDE},
    {"point-mixed", point_mixed, .side = SMALL_SIDE, .mixes = true},
    {"invert-batch", invert_batch, .side = SIDE, .inverts = true},
    {"invert-point", invert_point, .side = SMALL_SIDE, .inverts = true},
    {"small-batch", batch, .side = SMALL_SIDE},
    {"start-and-point", point, .side = SMALL_SIDE, .counts_start = true},
};

static const struct kind *kind_named(const char *name)
{
    for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++)
        if (strcmp(name, kinds[k].name) == 0)
            return &kinds[k];
    return NULL;
}

int main(int count, char **arguments)
{
    double process_start = now();
    const struct kind *kind = count > 3 ? kind_named(arguments[1]) : NULL;
    species = count > 3 ? atoi(arguments[3]) : 0;
    size_t present = count > 4 ? (size_t)atoi(arguments[4]) : species;
    if (!kind || species > MOST_SPECIES || present < 1 || present > species) {
        fprintf(stderr, "usage: case KIND MODEL SPECIES [PRESENT], with 1 to %d species\n", MOST_SPECIES);
        return 2;
    }

    const char *from_T[COLUMNS] = {"P", "U", "S", "cv", "chi_T", "chi_rho"};
    const char *from_U[COLUMNS] = {"P", "T", "S", "cv", "chi_T", "chi_rho"};
    eos_plasma *plasma = bind(arguments[2], present);
    check(eos_select(plasma, from_T, COLUMNS, &forward));
    check(eos_select(plasma, from_U, COLUMNS, &inverse));
    make_grid(kind->side);
    if (kind->inverts)
        make_targets();
    if (kind->mixes)
        make_mixtures();

    for (char line[8]; fgets(line, sizeof line, stdin);) {
        double start = kind->counts_start ? process_start : now();
        kind->pass();
        printf("%.1f\n", 1e9 * (now() - start) / points);
        fflush(stdout);
    }
    return 0;
}
