/* Prints the time per point of one array call. run.sh describes the case. */
#include <eos.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { SIDE = 1000, N = SIDE * SIDE, Q = 6 };
static double rho[N], T[N], results[Q * N];

static void check(int status)
{
    if (status != EOS_OK) {
        fprintf(stderr, "%s\n", eos_message());
        exit(status);
    }
}

static double seconds(const eos_selection *selection)
{
    const double fractions[] = {12.0 / 28, 16.0 / 28};
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    check(eos_evaluate(selection, N, rho, T, fractions, 2, results, Q * N, 1));
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (end.tv_sec - start.tv_sec) + 1e-9 * (end.tv_nsec - start.tv_nsec);
}

int main(void)
{
    const char *nuclides[] = {"c12", "o16"}, *names[Q] = {"P", "U", "S", "cv", "chi_T", "chi_rho"};
    eos_model *model;
    eos_plasma *plasma;
    eos_selection *selection;
    check(eos_open("pc2010", NULL, 0, &model));
    check(eos_bind(model, nuclides, 2, &plasma));
    check(eos_select(plasma, names, Q, &selection));
    for (int i = 0; i < N; i++) {
        rho[i] = pow(10, 2 + 7.0 * (i / SIDE) / (SIDE - 1));
        T[i] = pow(10, 5.5 + 3.5 * (i % SIDE) / (SIDE - 1));
    }

    for (double warm = 0; warm < 2;)
        warm += seconds(selection);
    double best = INFINITY;
    for (int run = 0; run < 9; run++)
        best = fmin(best, seconds(selection));
    printf("C %.1f\n", best * 1e9 / N);
    return 0;
}
