#define _GNU_SOURCE
#include "runtime.h"

#include "host.h"
#include "thread_record.h"

#include <coreclr_delegates.h>
#include <dlfcn.h>
#include <hostfxr.h>
#include <limits.h>
#include <nethost.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static pthread_once_t once = PTHREAD_ONCE_INIT;
static struct exports exports;
static _Atomic enum { UNTOUCHED, STARTING, RUNNING, FAILED, FORKED } state;
static char problem[MESSAGE_SIZE];
static char library[PATH_MAX];

__attribute__((format(printf, 1, 2))) static bool fail(const char *format, ...)
{
    size_t used = strlen(problem);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem + used, sizeof problem - used, format, arguments);
    va_end(arguments);
    return false;
}

static void collect(const char *line)
{
    fail("%s\n", line);
}

/* At load time, because the path may be relative and the caller may change folder later. */
__attribute__((constructor)) static void find_library(void)
{
    Dl_info info;
    if (!dladdr(&exports, &info) || !realpath(info.dli_fname, library))
        library[0] = '\0';
}

static void before_fork(void)
{
    /* A child must not search again: see thread_record.h. */
    if (state == STARTING || state == RUNNING)
        thread_record_find();
}

/* A child has none of .NET's threads, yet shares the memory that holds its parent's compiled code.
 * Any managed code that ran there could hang, or overwrite what the parent is running. */
static void after_fork_in_child(void)
{
    if (state == UNTOUCHED)
        return;
    host_restore_in_child();
    thread_record_erase();
    if (state != FAILED)
        state = FORKED;
}

__attribute__((constructor)) static void watch_for_forks(void)
{
    pthread_atfork(before_fork, NULL, after_fork_in_child);
}

static bool find_hostfxr(const char *dotnet_root, char path[PATH_MAX])
{
    struct get_hostfxr_parameters parameters = {sizeof parameters, NULL, dotnet_root};
    size_t size = PATH_MAX;
    return get_hostfxr_path(path, &size, dotnet_root ? &parameters : NULL) == 0;
}

/* A private .NET, as in the wheel, is the only one tried. Otherwise the machine's own comes first, then the one that
 * built this library. */
static void *open_hostfxr(const char *folder)
{
    char path[PATH_MAX], private_root[PATH_MAX + 64];
    snprintf(private_root, sizeof private_root, "%sdotnet", folder);
    if (access(private_root, F_OK) == 0) {
        if (!find_hostfxr(private_root, path)) {
            fail("the .NET runtime in %s is incomplete: install Eos again", private_root);
            return NULL;
        }
    } else if (!find_hostfxr(NULL, path) && !find_hostfxr(EOS_DOTNET_ROOT, path)) {
        fail("no .NET runtime was found: install .NET 10, or set DOTNET_ROOT to its folder");
        return NULL;
    }
    void *hostfxr = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!hostfxr)
        fail("%s", dlerror());
    return hostfxr;
}

static bool find_exports(load_assembly_and_get_function_pointer_fn load, const char *assembly)
{
#define ENTRY(name) {"Eos.Native.Exports, Eos.Native", #name, (void **)&exports.name}
#define IN(type, name) {"Eos.Native.Tables." #type ", Eos.Native", #name, (void **)&exports.name}
    const struct {
        const char *type;
        const char *name;
        void **slot;
    } entries[] = {
        ENTRY(Open), ENTRY(Bind), ENTRY(BindSpecies), ENTRY(Select), ENTRY(Evaluate),
        ENTRY(Point), ENTRY(Invert), ENTRY(InvertNearest), ENTRY(Unit), ENTRY(NameFlags), ENTRY(Warnings),
        ENTRY(PlasmaWarnings), ENTRY(CloseModel), ENTRY(ClosePlasma), ENTRY(CloseSelection), ENTRY(Message),
        IN(ModelExports, Parse), IN(ModelExports, Edit), IN(ModelExports, Describe), IN(ModelExports, ListModels),
        IN(ModelExports, ListTerms), IN(ModelExports, ListColumns),
        IN(PointExports, MakePoints), IN(PointExports, ReadPoints), IN(PointExports, MakeStop),
        IN(PointExports, RequestStop), IN(PointExports, ClosePoints), IN(PointExports, CloseStop),
        IN(CalculationExports, Tabulate), IN(CalculationExports, Compare), IN(CalculationExports, Sensitivity),
        IN(CalculationExports, Melt), IN(CalculationExports, Freeze), IN(CalculationExports, Diagram),
        IN(CalculationExports, Check),
        IN(TableExports, TableSize), IN(TableExports, TableColumn), IN(TableExports, TableNumbers),
        IN(TableExports, TableText), IN(TableExports, TableNotes), IN(TableExports, CloseTable),
    };
    for (size_t i = 0; i < sizeof entries / sizeof *entries; i++) {
        int code = load(assembly, entries[i].type, entries[i].name, UNMANAGEDCALLERSONLY_METHOD, NULL, entries[i].slot);
        if (code != 0)
            return fail("cannot load %s from %s (0x%x)", entries[i].name, assembly, (unsigned)code);
    }
    return true;
}

static bool start_in(const char *folder)
{
    char config[PATH_MAX + 64], assembly[PATH_MAX + 64];
    snprintf(config, sizeof config, "%sEos.Native.runtimeconfig.json", folder);
    snprintf(assembly, sizeof assembly, "%sEos.Native.dll", folder);
    if (access(assembly, R_OK) != 0)
        return fail("cannot read %s: the folder eos must stay beside libeos.so", assembly);

    void *hostfxr = open_hostfxr(folder);
    if (!hostfxr)
        return false;
    hostfxr_set_error_writer_fn set_writer = dlsym(hostfxr, "hostfxr_set_error_writer");
    hostfxr_initialize_for_runtime_config_fn initialize = dlsym(hostfxr, "hostfxr_initialize_for_runtime_config");
    hostfxr_set_runtime_property_value_fn set_property = dlsym(hostfxr, "hostfxr_set_runtime_property_value");
    hostfxr_get_runtime_delegate_fn get_delegate = dlsym(hostfxr, "hostfxr_get_runtime_delegate");
    hostfxr_close_fn close_context = dlsym(hostfxr, "hostfxr_close");
    if (!set_writer || !initialize || !set_property || !get_delegate || !close_context)
        return fail("the .NET that was found is too old: install .NET 10");

    hostfxr_error_writer_fn previous = set_writer(collect);
    hostfxr_handle context = NULL;
    void *load = NULL;
    int code = initialize(config, NULL, &context);
    /* The plugin loader needs a base directory. A positive code means that .NET
     * already runs in this process, and its properties are fixed. */
    if (code == 0)
        code = set_property(context, "APP_CONTEXT_BASE_DIRECTORY", folder);
    if (code >= 0)
        code = get_delegate(context, hdt_load_assembly_and_get_function_pointer, &load);
    if (context)
        close_context(context);
    bool found = code >= 0 && load ? find_exports(load, assembly)
                                   : fail("cannot start .NET from %s (0x%x)", config, (unsigned)code);
    set_writer(previous);
    return found;
}

static void start(void)
{
    const char *slash = strrchr(library, '/');
    if (!slash) {
        fail("cannot tell which folder libeos.so is in");
        return;
    }
    char folder[PATH_MAX + 16];
    snprintf(folder, sizeof folder, "%.*s/eos/", (int)(slash - library), library);

    host_remember();
    state = STARTING;
    host_shield();
    thread_record_before_start();
    bool has_started = start_in(folder);
    thread_record_after_start();
    host_restore();
    state = has_started ? RUNNING : FAILED;
}

const struct exports *runtime_exports(void)
{
    if (state == UNTOUCHED || state == STARTING)
        pthread_once(&once, start);
    return state == RUNNING ? &exports : NULL;
}

bool runtime_is_forked(void)
{
    return state == FORKED;
}

const char *runtime_problem(void)
{
    if (state != FORKED)
        return problem;
    return "this process was forked from one that had already called Eos, and .NET does not survive a fork. "
           "Use spawn to start workers: multiprocessing.get_context(\"spawn\") in Python, posix_spawn or exec "
           "in C and Fortran. Or fork before the first call to Eos";
}
