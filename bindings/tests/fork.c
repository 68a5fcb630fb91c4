/* A forked child is refused, ends cleanly, and leaves its parent unharmed. */
#define _GNU_SOURCE
#include "scenario.h"

#include <pthread.h>
#include <stdatomic.h>

#define REFUSED(call) FAILS(call, EOS_ERROR_RUNTIME, "spawn")

static atomic_bool is_done;

static void open_is_refused(void)
{
    eos_model *other;
    REFUSED(eos_open("pc2010", NULL, 0, &other));
    REQUIRE(other == NULL);
}

static void close_all(void)
{
    if (eos_close_selection(selection) || eos_close_plasma(plasma) || eos_close_model(model))
        _exit(1);
}

static void everything_is_refused(void)
{
    eos_plasma *other_plasma = plasma;
    eos_selection *other_selection = selection;
    const char *text;
    double rho = 1e6, T = 1e7, U = 4e16, Z = 6, A = 12, P;
    open_is_refused();
    REFUSED(eos_bind(model, carbon, 1, &other_plasma));
    REFUSED(eos_bind_species(model, carbon, &Z, &A, 1, &other_plasma));
    REFUSED(eos_select(plasma, pressure, 1, &other_selection));
    REQUIRE(other_plasma == NULL && other_selection == NULL);
    REFUSED(eos_point(selection, rho, T, &pure, 1, &P, 1));
    REFUSED(eos_evaluate(selection, 1, &rho, &T, &pure, 1, &P, 1, 1));
    REFUSED(eos_invert(selection, EOS_GIVEN_RHO_U, 1, &rho, &U, &pure, 1, NULL, NULL, &P, 1, 1, NULL));
    REFUSED(eos_unit(plasma, "P", &text));
    REFUSED(eos_flag_names(1, &text));
    REFUSED(eos_warnings(model, &text));
    REFUSED(eos_plasma_warnings(plasma, &text));
    REQUIRE(in_child(open_is_refused) == 0);
    atexit(close_all);
}

static void terminate_self(void)
{
    raise(SIGTERM);
}

static void has_no_handler_of_dotnets(void)
{
    REQUIRE(signal(SIGSEGV, SIG_DFL) == SIG_DFL);
    REQUIRE(signal(SIGFPE, SIG_DFL) == SIG_DFL);
    REQUIRE(signal(SIGRTMIN, SIG_DFL) == SIG_DFL);
}

static void forks_after_open(void)
{
    open_carbon();
    double before = pressure_at(1e6);
    REQUIRE(in_child(everything_is_refused) == 0);
    REQUIRE(in_child(has_no_handler_of_dotnets) == 0);
    REQUIRE(ends_by(SIGTERM, terminate_self));
    REQUIRE(pressure_at(1e6) == before);
    close_all();
}

static void works(void)
{
    open_carbon();
    REQUIRE(pressure_at(1e6) > 0);
}

static void forks_before_open(void)
{
    OK(eos_close_model(NULL));
    REQUIRE(in_child(works) == 0);
    works();
}

/* Opening allocates, so .NET often pauses its threads to collect memory. */
static void *keep_opening(void *unused)
{
    do {
        eos_model *other;
        OK(eos_open("pc2010", NULL, 0, &other));
        OK(eos_close_model(other));
    } while (!is_done);
    return unused;
}

static void ends_its_thread(void)
{
    pthread_exit(NULL);
}

static void forks_while_another_thread_works(void)
{
    open_carbon();
    pthread_t worker;
    REQUIRE(pthread_create(&worker, NULL, keep_opening, NULL) == 0);
    for (int i = 0; i < 200; i++) {
        REQUIRE(in_child(open_is_refused) == 0);
        REQUIRE(in_child(ends_its_thread) == 0);
    }
    is_done = 1;
    REQUIRE(pthread_join(worker, NULL) == 0);
}

static void is_refused_with_own_signals(void)
{
    open_is_refused();
    has_no_handler_of_dotnets();
    REQUIRE(signal(SIGPIPE, SIG_DFL) == SIG_DFL);
}

static void forks_while_another_thread_starts(void)
{
    pthread_t worker;
    REQUIRE(pthread_create(&worker, NULL, keep_opening, NULL) == 0);
    /* .NET takes this signal early in its start. */
    struct sigaction action;
    do {
        sigaction(SIGSEGV, NULL, &action);
    } while (action.sa_handler == SIG_DFL);
    REQUIRE(in_child(is_refused_with_own_signals) == 0);
    is_done = 1;
    REQUIRE(pthread_join(worker, NULL) == 0);
}

int main(void)
{
    /* A service or a CI runner may hand these down ignored. */
    signal(SIGPIPE, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    REQUIRE(in_child(forks_after_open) == 0);
    REQUIRE(in_child(forks_before_open) == 0);
    REQUIRE(in_child(forks_while_another_thread_works) == 0);
    REQUIRE(in_child(forks_while_another_thread_starts) == 0);
}
