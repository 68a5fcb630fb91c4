/* Calls every function of the released eos.h, and prints what it returns. */
#include <eos.h>
#include <stdio.h>
#include <stdlib.h>

enum { RHO, T, P, U, S, PHASE, COLUMNS };
enum { SPECIES = 2, POINTS = 2 };

static const char *const column_names[COLUMNS] = {"rho", "T", "P", "U", "S", "phase"};
static const double fractions[SPECIES] = {0.3, 0.7};

static void check(int status)
{
    if (status != EOS_OK) {
        fprintf(stderr, "eos: %s\n", eos_message());
        exit(status);
    }
}

static void print(const char *label, const double *values, int count)
{
    printf("%s", label);
    for (int i = 0; i < count; i++)
        printf(" %.17g", values[i]);
    printf("\n");
}

static void invert(const eos_selection *selection, int given, double first, double second)
{
    const double rho_guess = 2e5, T_guess = 2e7;
    double found[COLUMNS];
    int outcomes;
    check(eos_invert(selection, given, 1, &first, &second, fractions, SPECIES, &rho_guess, &T_guess, found, COLUMNS,
                     1, &outcomes));
    printf("given %d outcomes %d", given, outcomes);
    print("", found, outcomes & EOS_FLAG_NO_SOLUTION ? 0 : COLUMNS);
}

static void evaluate(eos_plasma *plasma)
{
    eos_selection *selection;
    check(eos_select(plasma, column_names, COLUMNS, &selection));

    const double rho[POINTS] = {1e6, 1e6}, temperature[POINTS] = {1e6, 1e7};
    double batch[COLUMNS * POINTS], state[COLUMNS];
    check(eos_evaluate(selection, POINTS, rho, temperature, fractions, SPECIES, batch, COLUMNS * POINTS, 2));
    print("batch", batch, COLUMNS * POINTS);
    check(eos_point(selection, 1e5, 3e7, fractions, SPECIES, state, COLUMNS));
    print("point", state, COLUMNS);

    invert(selection, EOS_GIVEN_RHO_T, state[RHO], state[T]);
    invert(selection, EOS_GIVEN_RHO_U, state[RHO], state[U]);
    invert(selection, EOS_GIVEN_RHO_P, state[RHO], state[P]);
    invert(selection, EOS_GIVEN_RHO_S, state[RHO], state[S]);
    invert(selection, EOS_GIVEN_P_T, state[P], state[T]);
    invert(selection, EOS_GIVEN_P_S, state[P], state[S]);
    invert(selection, EOS_GIVEN_RHO_S, state[RHO], -1);

    printf("negative density %d\n", eos_point(selection, -1, 1e7, fractions, SPECIES, state, COLUMNS));
    printf("null results %d\n", eos_point(selection, 1e6, 1e7, fractions, SPECIES, NULL, COLUMNS));
    check(eos_close_selection(selection));
    printf("closed handle %d\n", eos_point(selection, 1e6, 1e7, fractions, SPECIES, state, COLUMNS));
}

int main(void)
{
    const char *settings[] = {"radiation=on"}, *nuclides[SPECIES] = {"c12", "o16"}, *own[SPECIES] = {"fuel", "ash"};
    const double charges[SPECIES] = {6, 10}, masses[SPECIES] = {12, 22};
    eos_model *model;
    eos_plasma *named, *custom;
    check(eos_open("pc2010", settings, 1, &model));
    check(eos_bind(model, nuclides, SPECIES, &named));
    check(eos_bind_species(model, own, charges, masses, SPECIES, &custom));
    evaluate(named);
    evaluate(custom);

    const char *text;
    check(eos_unit(named, "P", &text));
    printf("unit %s\n", text);
    check(eos_warnings(model, &text));
    printf("warnings '%s'\n", text);
    for (int flag = EOS_FLAG_PARTLY_IONIZED; flag <= EOS_FLAG_ILL_CONDITIONED; flag *= 2) {
        check(eos_flag_names(flag, &text));
        printf("flag %d %s\n", flag, text);
    }
    int status = eos_refuse("the program's own");
    printf("refusal %d %s\n", status, eos_message());

    check(eos_close_plasma(custom));
    check(eos_close_plasma(named));
    check(eos_close_model(model));
    return 0;
}
