/* newlib's refuses an alignment below that of a pointer. */
#include <stdlib.h>

#include "syscalls/call.h"

OVERRIDABLE void *aligned_alloc(size_t alignment, size_t size) {
    void *block = NULL;
    bool is_small = alignment && sizeof(void *) % alignment == 0;
    int error = posix_memalign(&block, is_small ? sizeof(void *) : alignment, size);
    if (error)
        errno = error;
    return block;
}
