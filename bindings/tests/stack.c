/* A network of 500 species works on a thread with a small stack, from the start of .NET on. */
#include <eos.h>
#include <math.h>
#include <pthread.h>

#include "require.h"

enum { SPECIES = 500, ISOTOPES = 10, POINTS = 24, STACK_BYTES = 256 * 1024 };
enum { TEMPERATURE, ENERGY, SLOPE, PHASE, FLAGS, QUANTITIES };

static int is_close(double a, double b)
{
    return fabs(a / b - 1) < 1e-6;
}

static eos_selection *bind_network(const char *model_name)
{
    static char names[SPECIES][8];
    static const char *pointers[SPECIES];
    static double Z[SPECIES], A[SPECIES];
    for (int j = 0; j < SPECIES; j++) {
        snprintf(names[j], sizeof names[j], "s%d", j);
        pointers[j] = names[j];
        Z[j] = 2 + j / ISOTOPES;
        A[j] = 2 * Z[j] + j % ISOTOPES;
    }

    const char *quantities[QUANTITIES] = {"T", "U", "dP_dX.s7", "phase", "flags"};
    eos_model *model;
    eos_plasma *plasma;
    eos_selection *selection;
    OK(eos_open(model_name, NULL, 0, &model));
    OK(eos_bind(model, (const char *[]){"c12", "o16"}, 2, &plasma));
    OK(eos_bind_species(model, pointers, Z, A, SPECIES, &plasma));
    FAILS(eos_select(plasma, (const char *[]){"dP_dX.c12"}, 1, &selection), EOS_ERROR_INPUT, "dP_dX.c12");
    OK(eos_select(plasma, quantities, QUANTITIES, &selection));
    return selection;
}

static void evaluate(const eos_selection *selection)
{
    static double rho[POINTS], T[POINTS], x[POINTS][SPECIES], batch[QUANTITIES][POINTS], found[QUANTITIES][POINTS];
    for (int i = 0; i < POINTS; i++) {
        rho[i] = 1e7;
        T[i] = 1e7 * pow(100, i / (POINTS - 1.0));
        for (int j = 0; j < SPECIES; j++)
            x[i][j] = 1.0 / SPECIES;
    }

    OK(eos_evaluate(selection, POINTS, rho, T, x[0], POINTS * SPECIES, batch[0], QUANTITIES * POINTS, 1));
    REQUIRE(batch[PHASE][0] == EOS_PHASE_SOLID && batch[PHASE][POINTS - 1] == EOS_PHASE_LIQUID);

    for (int i = 0; i < POINTS; i++) {
        double one[QUANTITIES];
        OK(eos_point(selection, rho[i], T[i], x[i], SPECIES, one, QUANTITIES));
        REQUIRE(is_close(one[SLOPE], batch[SLOPE][i]) && one[FLAGS] == batch[FLAGS][i]);
    }

    OK(eos_invert(selection, EOS_GIVEN_RHO_U, POINTS, rho, batch[ENERGY], x[0], POINTS * SPECIES, NULL, NULL,
                  found[0], QUANTITIES * POINTS, 1, NULL));
    for (int i = 0; i < POINTS; i++)
        REQUIRE(is_close(found[ENERGY][i], batch[ENERGY][i]));
    REQUIRE(is_close(found[TEMPERATURE][POINTS - 1], T[POINTS - 1]));
}

static void *run(void *unused)
{
    evaluate(bind_network("pc2010"));
    evaluate(bind_network("skye2021"));
    return unused;
}

int main(void)
{
    pthread_attr_t attributes;
    pthread_t thread;
    REQUIRE(pthread_attr_init(&attributes) == 0);
    REQUIRE(pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0);
    REQUIRE(pthread_create(&thread, &attributes, run, NULL) == 0);
    REQUIRE(pthread_join(thread, NULL) == 0);
}
