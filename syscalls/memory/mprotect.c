/* Memory here can always be read and written. A program that gives up either goes on to count on a
 * fault, so that is refused. */
#include <sys/mman.h>

#include "syscalls/call.h"
#include "syscalls/memory/heap.h"

enum { USUAL = PROT_READ | PROT_WRITE };

OVERRIDABLE int mprotect(void *start, size_t size, int protection) {
    if ((uintptr_t)start % PAGE_BYTES || (protection & ~(USUAL | PROT_EXEC)))
        return (int)__semihost_result(-EINVAL);
    return (int)__semihost_result(size && (protection & USUAL) != USUAL ? -ENOTSUP : 0);
}
