/* Compresses carbon and oxygen at constant entropy, and prints the temperature on the way. */
#include <eos.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 7 };

static void check(int status)
{
    if (status != EOS_OK) {
        fprintf(stderr, "eos: %s\n", eos_message());
        exit(status);
    }
}

int main(void)
{
    const char *nuclides[] = {"c12", "o16"}, *entropy_name[] = {"S"}, *state_names[] = {"T", "P", "flags"};
    const double fractions[] = {0.5, 0.5};
    eos_model *model;
    eos_plasma *plasma;
    eos_selection *entropy, *state;
    check(eos_open("pc2010", NULL, 0, &model));
    check(eos_bind(model, nuclides, 2, &plasma));
    check(eos_select(plasma, entropy_name, 1, &entropy));
    check(eos_select(plasma, state_names, 3, &state));

    double rho[N], S[N], start, results[3 * N];
    check(eos_point(entropy, 1e6, 1e7, fractions, 2, &start, 1));
    for (int i = 0; i < N; i++) {
        rho[i] = 1e6 * pow(10, i / 2.0);
        S[i] = start;
    }
    check(eos_invert(state, EOS_GIVEN_RHO_S, N, rho, S, fractions, 2, NULL, NULL, results, 3 * N, 1, NULL));

    printf("%-10s %-10s %-10s flags\n", "rho", "T", "P");
    for (int i = 0; i < N; i++) {
        const char *flags;
        check(eos_flag_names((int)results[2 * N + i], &flags));
        printf("%.4e %.4e %.4e %s\n", rho[i], results[i], results[N + i], flags);
    }

    check(eos_close_selection(state));
    check(eos_close_selection(entropy));
    check(eos_close_plasma(plasma));
    check(eos_close_model(model));
    return 0;
}
