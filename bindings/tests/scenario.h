/* What the tests of hosting share. Each scenario runs in a process that has not yet called Eos. */
#include <eos.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "require.h"

/* Ends a process that hangs, so that the test fails instead of waiting for ever. */
enum { PATIENCE_SECONDS = 120 };

static eos_model *model;
static eos_plasma *plasma;
static eos_selection *selection;
static const char *const carbon[] = {"c12"}, *const pressure[] = {"P"};
static const double pure = 1;

static void open_carbon(void)
{
    OK(eos_open("pc2010", NULL, 0, &model));
    OK(eos_bind(model, carbon, 1, &plasma));
    OK(eos_select(plasma, pressure, 1, &selection));
}

static double pressure_at(double rho)
{
    double P;
    OK(eos_point(selection, rho, 1e7, &pure, 1, &P, 1));
    return P;
}

/* Gives the status of waitpid, which is 0 for success. */
static int in_child(void (*work)(void))
{
    pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        alarm(PATIENCE_SECONDS);
        work();
        exit(0);
    }
    int status;
    REQUIRE(waitpid(child, &status, 0) == child);
    return status;
}

static int ends_by(int signal, void (*work)(void))
{
    int status = in_child(work);
    return WIFSIGNALED(status) && WTERMSIG(status) == signal;
}
