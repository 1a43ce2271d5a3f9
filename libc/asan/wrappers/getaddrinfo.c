/* As in opendir.c. Only the first entry is noted, since the function may be a network stack's, with
 * a list of another layout. */
#include "libc/asan/blocks.h"
#include "libc/asan/wrapper.h"

WRAPPER(int, getaddrinfo, const char *node, const char *port, const void *hints, void **list) {
    int error = __real_getaddrinfo(node, port, hints, list);
    if (!error)
        __semihost_note_allocation(*list, FROM_MALLOC, CALLER);
    return error;
}
