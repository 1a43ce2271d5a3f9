#include <malloc.h>
#include <stdlib.h>

#include "syscalls/call.h"

OVERRIDABLE int posix_memalign(void **result, size_t alignment, size_t size) {
    if (alignment < sizeof(void *) || (alignment & (alignment - 1)))
        return EINVAL;
    int saved_errno = errno;
    void *block = memalign(alignment, size);
    errno = saved_errno;
    if (!block)
        return ENOMEM;
    *result = block;
    return 0;
}
