/* Memory here can always be read and written. A program that gives up either goes on to count on a
 * fault, so that is refused. */
#include <sys/mman.h>

#include "syscalls/call.h"
#include "syscalls/memory/mapping.h"

enum { USUAL = PROT_READ | PROT_WRITE };

/* As for mmap, nothing would carry a write from a shared view to its file. */
static int allow_writing(uintptr_t start, size_t size) {
    for (struct mapping *each = __semihost_mappings; each; each = each->next) {
        uintptr_t first = (uintptr_t)each->start;
        if (first - start >= size && start - first >= each->pages * PAGE_BYTES)
            continue;
        if (each->is_shared_view)
            return -EACCES;
        each->is_writable = true;
    }
    return 0;
}

OVERRIDABLE int mprotect(void *start, size_t size, int protection) {
    if ((uintptr_t)start % PAGE_BYTES || (protection & ~(USUAL | PROT_EXEC)))
        return (int)__semihost_result(-EINVAL);
    if (!size || (protection & USUAL) != USUAL)
        return (int)__semihost_result(size ? -ENOTSUP : 0);
    __semihost_lock();
    return (int)__semihost_leave(allow_writing((uintptr_t)start, size));
}
