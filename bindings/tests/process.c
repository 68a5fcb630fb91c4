/* Eos leaves the program's signals, limits, environment, arithmetic and TMPDIR as they were. */
#define _GNU_SOURCE
#include "scenario.h"

#include <fcntl.h>
#include <fenv.h>
#include <locale.h>
#include <sys/resource.h>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

enum { POINTS = 5000, FILE_LIMIT = 512 };

/* Includes what makes .NET do more later: its pool of threads, and an exception. */
static void use_eos(void)
{
    static double rho[POINTS], T[POINTS], P[POINTS];
    for (int i = 0; i < POINTS; i++)
        rho[i] = T[i] = 1e7;
    open_carbon();
    OK(eos_evaluate(selection, POINTS, rho, T, &pure, 1, P, POINTS, 2));
    FAILS(eos_point(selection, -1, 1e7, &pure, 1, P, 1), EOS_ERROR_INPUT, "rho");
}

static char *describe_process(void)
{
    char *text;
    size_t size;
    FILE *description = open_memstream(&text, &size);

    sigset_t mask;
    sigprocmask(SIG_BLOCK, NULL, &mask);
    for (int signal = 1; signal < NSIG; signal++) {
        struct sigaction action = {0};
        sigaction(signal, NULL, &action);
        int is_dotnets = signal == SIGSEGV || signal == SIGFPE || signal == SIGTRAP || signal == SIGRTMIN;
        if (!is_dotnets)
            fprintf(description, "handler %d: %p\n", signal, (void *)action.sa_handler);
        fprintf(description, "blocked %d: %d\n", signal, sigismember(&mask, signal));
    }
    for (int resource = 0; resource < RLIM_NLIMITS; resource++) {
        struct rlimit limit;
        getrlimit(resource, &limit);
        if (resource != RLIMIT_NOFILE)
            fprintf(description, "limit %d: %lu\n", resource, (unsigned long)limit.rlim_cur);
    }
    for (int file = 0; file < FILE_LIMIT; file++) {
        if (fcntl(file, F_GETFD) == 0)
            fprintf(description, "inherited by children: %d\n", file);
    }
    for (char **variable = environ; *variable; variable++)
        fprintf(description, "%s\n", *variable);

    stack_t signal_stack;
    sigaltstack(NULL, &signal_stack);
    char folder[4096];
    fprintf(description, "%p %s %s\n", signal_stack.ss_sp, setlocale(LC_ALL, NULL), getcwd(folder, sizeof folder));
    fclose(description);
    return text;
}

static void do_nothing(int signal)
{
    (void)signal;
}

static void keeps_its_state(void)
{
    struct rlimit files;
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = FILE_LIMIT;
    REQUIRE(setrlimit(RLIMIT_NOFILE, &files) == 0);
    static char room[1 << 16];
    REQUIRE(sigaltstack(&(stack_t){.ss_sp = room, .ss_size = sizeof room}, NULL) == 0);
    signal(SIGINT, do_nothing);

    char *before = describe_process();
    use_eos();
    REQUIRE(strcmp(before, describe_process()) == 0);
    getrlimit(RLIMIT_NOFILE, &files);
    REQUIRE(files.rlim_cur <= FILE_LIMIT + 256);
}

static void keeps_its_choice_of_diagnostics(void)
{
    setenv("DOTNET_EnableDiagnostics", "0", 1);
    open_carbon();
    REQUIRE(getenv("DOTNET_EnableDiagnostics"));
}

static void writes_to_a_closed_pipe(void)
{
    int ends[2];
    signal(SIGPIPE, SIG_DFL);
    use_eos();
    REQUIRE(pipe(ends) == 0 && close(ends[0]) == 0);
    REQUIRE(write(ends[1], "x", 1) < 0);
}

static void waits_for_a_signal(void)
{
    open_carbon();
    sigset_t wanted;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGUSR1);
    sigprocmask(SIG_BLOCK, &wanted, NULL);
    /* A thread of .NET's that took this would end the process. */
    kill(getpid(), SIGUSR1);
    int found;
    REQUIRE(sigwait(&wanted, &found) == 0 && found == SIGUSR1);
}

static void is_killed(void)
{
    use_eos();
    raise(SIGKILL);
}

static void leaves_no_files(void)
{
    char folder[] = "tmp-XXXXXX";
    REQUIRE(mkdtemp(folder) && setenv("TMPDIR", folder, 1) == 0);
    REQUIRE(ends_by(SIGKILL, is_killed));
    REQUIRE(rmdir(folder) == 0);
}

static void keeps_its_arithmetic(void)
{
    open_carbon();
    double standard = pressure_at(1e6);
    fesetround(FE_UPWARD);
#ifdef __x86_64__
    _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
#endif
    feclearexcept(FE_ALL_EXCEPT);
    double rounded_up = pressure_at(1e6);
    REQUIRE(fetestexcept(FE_ALL_EXCEPT) == 0);
    REQUIRE(rounded_up == standard);
    REQUIRE(fegetround() == FE_UPWARD);
#ifdef __x86_64__
    REQUIRE(_MM_GET_ROUNDING_MODE() == _MM_ROUND_UP && _MM_GET_FLUSH_ZERO_MODE() == _MM_FLUSH_ZERO_ON);
#endif
}

int main(void)
{
    unsetenv("DOTNET_EnableDiagnostics");
    REQUIRE(in_child(keeps_its_state) == 0);
    REQUIRE(in_child(keeps_its_choice_of_diagnostics) == 0);
    REQUIRE(ends_by(SIGPIPE, writes_to_a_closed_pipe));
    REQUIRE(in_child(waits_for_a_signal) == 0);
    REQUIRE(in_child(leaves_no_files) == 0);
    REQUIRE(in_child(keeps_its_arithmetic) == 0);
}
