#define _GNU_SOURCE
#include "host.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define DIAGNOSTICS "DOTNET_EnableDiagnostics"

/* .NET holds about 100 files open, and each plugin a few more. */
#define FILES_FOR_DOTNET 256

static struct sigaction programs_action[NSIG];
static struct sigaction dotnets_action[NSIG];
static atomic_bool is_restored;
static struct rlimit programs_file_limit;
static sigset_t programs_mask;
static bool has_added_variable;

/* .NET takes these as it starts, and works without them. */
static bool is_given_back(int signal)
{
    return signal == SIGINT || signal == SIGQUIT || signal == SIGTERM || signal == SIGPIPE
        || signal == SIGABRT || signal == SIGILL || signal == SIGBUS;
}

/* By these .NET turns a term's null reference or integer division by zero into an error, serves a debugger,
 * and pauses threads to collect memory. It passes on those that are not its own. */
static bool is_needed_by_dotnet(int signal)
{
    return signal == SIGSEGV || signal == SIGFPE || signal == SIGTRAP || signal == SIGRTMIN;
}

/* Diagnostics put a socket and two pipes in TMPDIR, which a killed program leaves behind.
 * Only the environment can switch them off. */
static void switch_diagnostics_off(void)
{
    if (getenv(DIAGNOSTICS) || getenv("COMPlus_EnableDiagnostics"))
        return;
    size_t count = 0;
    while (environ && environ[count])
        count++;

    /* A longer copy, since setenv may free the list while another thread reads it. */
    char **longer = calloc(count + 2, sizeof *longer);
    if (!longer)
        return;
    for (size_t i = 0; i < count; i++)
        longer[i] = environ[i];
    longer[count] = DIAGNOSTICS "=0";
    atomic_thread_fence(memory_order_release);
    environ = longer;
    has_added_variable = true;
}

/* A signal that comes during the start waits for the program's handler. The threads that .NET starts with
 * inherit the mask, so they never take a signal that the program means to wait for. */
static void block_signals(void)
{
    sigset_t blocked;
    sigfillset(&blocked);
    for (int signal = 1; signal < NSIG; signal++) {
        if (is_needed_by_dotnet(signal))
            sigdelset(&blocked, signal);
    }
    pthread_sigmask(SIG_BLOCK, &blocked, &programs_mask);
}

void host_remember(void)
{
    for (int signal = 1; signal < NSIG; signal++)
        sigaction(signal, NULL, &programs_action[signal]);
    getrlimit(RLIMIT_NOFILE, &programs_file_limit);
}

void host_shield(void)
{
    block_signals();
    switch_diagnostics_off();
}

/* Another thread of the program may have installed a handler of its own during the start. */
static bool was_set_by_dotnet(int signal, const struct sigaction *action)
{
    if (action->sa_handler == SIG_IGN)
        return signal == SIGPIPE;
    Dl_info owner;
    if (!dladdr((void *)action->sa_handler, &owner) || !owner.dli_fname)
        return false;
    return strstr(owner.dli_fname, "/libcoreclr.") || strstr(owner.dli_fname, "/libSystem.Native.");
}

/* .NET raises the limit on open files as far as it can, though the program's children may rely on a low one.
 * It is left only high enough that .NET's files do not come out of the program's share. */
static void lower_file_limit(void)
{
    struct rlimit limit = programs_file_limit;
    bool has_room = limit.rlim_max - limit.rlim_cur > FILES_FOR_DOTNET;
    limit.rlim_cur = has_room ? limit.rlim_cur + FILES_FOR_DOTNET : limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
}

void host_restore(void)
{
    if (has_added_variable)
        unsetenv(DIAGNOSTICS);

    lower_file_limit();

    for (int signal = 1; signal < NSIG; signal++) {
        sigaction(signal, NULL, &dotnets_action[signal]);
        if (is_given_back(signal) && was_set_by_dotnet(signal, &dotnets_action[signal]))
            sigaction(signal, &programs_action[signal], NULL);
    }
    is_restored = true;
    pthread_sigmask(SIG_SETMASK, &programs_mask, NULL);
}

static bool is_still_dotnets(int signal)
{
    struct sigaction now;
    sigaction(signal, NULL, &now);
    return is_needed_by_dotnet(signal) && now.sa_handler == dotnets_action[signal].sa_handler;
}

void host_restore_in_child(void)
{
    /* Another thread may have been starting .NET at the fork, and it does not exist here to finish. */
    bool was_starting = !is_restored;
    if (was_starting)
        setrlimit(RLIMIT_NOFILE, &programs_file_limit);

    for (int signal = 1; signal < NSIG; signal++) {
        bool may_be_taken = is_given_back(signal) || is_needed_by_dotnet(signal);
        if (was_starting ? may_be_taken : is_still_dotnets(signal))
            sigaction(signal, &programs_action[signal], NULL);
    }
    is_restored = true;
}
