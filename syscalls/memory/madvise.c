/* msync and madvise. No mapping writes to a file, and only one piece of advice has an effect. */
#include <string.h>
#include <sys/mman.h>

#include "syscalls/call.h"
#include "syscalls/memory/mapping.h"

static const struct mapping *mapping_of(const char *page) {
    for (const struct mapping *next = __semihost_mappings; next; next = next->next) {
        size_t index = ((uintptr_t)page - (uintptr_t)next->start) / PAGE_BYTES;
        if (index < next->pages && !next->gone[index])
            return next;
    }
    return NULL;
}

static int discard(char *start, size_t size) {
    for (size_t left = pages_in(size); left; left--, start += PAGE_BYTES) {
        const struct mapping *mapping = mapping_of(start);
        if (!mapping || (mapping->is_writable && mapping->discarding == READS_FILE_AGAIN))
            return mapping ? -EINVAL : -ENOMEM;
        if (mapping->discarding == GIVES_ZEROS)
            memset(start, 0, PAGE_BYTES);
    }
    return 0;
}

static int check_advice(const void *start, int advice) {
    return (uintptr_t)start % PAGE_BYTES || advice < MADV_NORMAL || advice > MADV_DONTNEED ? -EINVAL
                                                                                           : 0;
}

OVERRIDABLE int madvise(void *start, size_t size, int advice) {
    __semihost_lock();
    int error = check_advice(start, advice);
    return (int)__semihost_leave(error || advice != MADV_DONTNEED ? error : discard(start, size));
}

/* POSIX's form never changes the data. */
OVERRIDABLE int posix_madvise(void *start, size_t size, int advice) {
    (void)size;
    return -check_advice(start, advice);
}

OVERRIDABLE int msync(void *start, size_t size, int flags) {
    if ((uintptr_t)start % PAGE_BYTES || (flags & ~(MS_ASYNC | MS_INVALIDATE | MS_SYNC)) ||
        ((flags & MS_ASYNC) && (flags & MS_SYNC)))
        return (int)__semihost_result(-EINVAL);
    __semihost_lock();
    size_t page = 0;
    while (page < pages_in(size) && mapping_of((char *)start + page * PAGE_BYTES))
        page++;
    return (int)__semihost_leave(page < pages_in(size) ? -ENOMEM : 0);
}
