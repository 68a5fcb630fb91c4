#define _GNU_SOURCE
#include "thread_record.h"

#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <stdbool.h>
#include <string.h>

/* This thread's copy of .NET's thread-local variables, and what a new thread's copy would hold. */
static _Thread_local struct {
    void *variables;
    size_t size;
    const void *initial_values;
    size_t initial_size; /* the variables past this start as zero */
} record;

/* The rest of the record is under the keys that the start gives a value. A key not in use reads as NULL. */
static bool had_value[PTHREAD_KEYS_MAX];
static bool is_dotnets_key[PTHREAD_KEYS_MAX];

void thread_record_before_start(void)
{
    for (pthread_key_t key = 0; key < PTHREAD_KEYS_MAX; key++)
        had_value[key] = pthread_getspecific(key) != NULL;
}

void thread_record_after_start(void)
{
    for (pthread_key_t key = 0; key < PTHREAD_KEYS_MAX; key++)
        is_dotnets_key[key] = !had_value[key] && pthread_getspecific(key) != NULL;
}

static int look_in(struct dl_phdr_info *library, size_t size, void *unused)
{
    (void)size;
    (void)unused;
    const char *name = strrchr(library->dlpi_name, '/');
    if (!name || strcmp(name, "/libcoreclr.so") != 0)
        return 0;

    for (int i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        if (segment->p_type != PT_TLS)
            continue;
        record.variables = library->dlpi_tls_data;
        record.size = segment->p_memsz;
        record.initial_values = (const void *)(library->dlpi_addr + segment->p_vaddr);
        record.initial_size = segment->p_filesz;
    }
    return 1;
}

void thread_record_find(void)
{
    dl_iterate_phdr(look_in, NULL);
}

void thread_record_erase(void)
{
    for (pthread_key_t key = 0; key < PTHREAD_KEYS_MAX; key++) {
        if (is_dotnets_key[key])
            pthread_setspecific(key, NULL);
    }
    if (!record.variables)
        return;
    memset(record.variables, 0, record.size);
    memcpy(record.variables, record.initial_values, record.initial_size);
}
