/* Linked only if the program itself names `environ`, which must then be filled before it starts. */
#include <string.h>

#include "libc/environment/environment.h"
#include "protocol/memory.h"
#include "syscalls/memory/heap.h"

enum { HEAP_SHARE = 4 };

static char *nothing[1];
OVERRIDABLE char **environ = nothing;
bool __semihost_inherited_all;

static size_t count_strings(const char *bytes, long size) {
    size_t count = 0;
    while (size)
        count += !bytes[--size];
    return count;
}

/* Takes as many whole variables as fit a share of the heap. getenv still finds the others. */
static void load(void) {
    char *bytes;
    bool whole;
    long size = host_variables(__semihost_heap_room() / HEAP_SHARE, &bytes, &whole);
    size_t count = count_strings(bytes, size);
    char **list = count ? __semihost_allocate((count + 1) * sizeof *list) : NULL;
    if (!list) {
        __semihost_release(bytes);
        return;
    }
    for (size_t i = 0; i < count; i++, bytes += strlen(bytes) + 1)
        list[i] = bytes;
    environ = list;
    __semihost_inherited_all = whole;
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_constructors)(void) = load;
