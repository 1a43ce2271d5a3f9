/* Linked only if the program itself names `environ`, which must then be filled before it starts. */
#include <string.h>

#include "libc/environment/environment.h"
#include "protocol/memory.h"
#include "protocol/standard/runner.h"
#include "syscalls/memory/heap.h"

enum { HEAP_SHARE = 4 };

static char *nothing[1];
OVERRIDABLE char **environ = nothing;

static size_t count_strings(const char *bytes, long size) {
    size_t count = 0;
    while (size)
        count += !bytes[--size];
    return count;
}

/* Takes as many whole variables as fit a share of the heap. getenv still finds the others. */
static void fill(struct host_file *file) {
    long size = __semihost_length(file) - RUNNER_ENVIRONMENT_OFFSET;
    long taken = (long)(__semihost_heap_room() / HEAP_SHARE);
    if (taken > size)
        taken = size;
    char *bytes = taken > 0 ? __semihost_allocate(taken) : NULL;
    if (!bytes)
        return;
    size_t count = 0;
    if (__semihost_read(file, bytes, taken, RUNNER_ENVIRONMENT_OFFSET) == taken)
        count = count_strings(bytes, taken);
    char **list = count ? __semihost_allocate((count + 1) * sizeof *list) : NULL;
    if (!list) {
        __semihost_release(bytes);
        return;
    }
    for (size_t i = 0; i < count; i++, bytes += strlen(bytes) + 1)
        list[i] = bytes;
    environ = list;
    __semihost_inherited_all = taken == size;
}

static void load(void) {
    struct inherited reader;
    if (!__semihost_inherited_open(&reader))
        return;
    fill(&reader.file);
    semihost_sys_close(reader.file.handle);
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_constructors)(void) = load;
