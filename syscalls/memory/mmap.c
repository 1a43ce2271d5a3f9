/* mmap, with no MMU: a mapping is a block of the heap, and a view of a file is a copy of it. */
#include <sys/mman.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"
#include "syscalls/memory/mapping.h"
#include "syscalls/process/process.h"

struct mapping *__semihost_mappings;

UNLESS_LINKED bool __semihost_can_fork(void) {
    return false;
}

static int check_file(struct open_file *file, int protection, int flags) {
    if (!file)
        return -EBADF;
    bool writes_back = (flags & MAP_SHARED) && (protection & PROT_WRITE);
    if (!can_read(file) || (writes_back && !can_write(file)))
        return -EACCES;
    /* Nothing would carry a write from the copy to the file. */
    return writes_back ? -ENODEV : 0;
}

static int copy_file(struct open_file *file, char *start, size_t size, off_t offset) {
    if (!__semihost_can_seek(file))
        return -ENODEV;
    for (size_t done = 0; done < size;) {
        long count =
            host_read_at(host_file_of(file), start + done, size - done, offset + (long)done);
        if (count <= 0)
            return count == -EISDIR ? -ENODEV : (int)count;
        done += count;
    }
    return 0;
}

/* `file` is null for anonymous memory. */
static int map(char **result, size_t size, struct open_file *file, off_t offset, int protection,
               int flags) {
    if (size > PTRDIFF_MAX / 2)
        return -ENOMEM;
    size_t pages = pages_in(size);
    struct mapping *mapping =
        __semihost_allocate(sizeof *mapping + pages + (pages + 1) * PAGE_BYTES);
    if (!mapping)
        return -ENOMEM;
    char *start = (char *)(mapping->gone + pages);
    start += -(uintptr_t)start % PAGE_BYTES;
    int error = file ? copy_file(file, start, pages * PAGE_BYTES, offset) : 0;
    if (error) {
        __semihost_release(mapping);
        return error;
    }
    mapping->next = __semihost_mappings;
    mapping->start = *result = start;
    mapping->pages = mapping->pages_left = pages;
    mapping->discarding = flags & MAP_SHARED ? CHANGES_NOTHING
                          : file             ? READS_FILE_AGAIN
                                             : GIVES_ZEROS;
    mapping->is_writable = protection & PROT_WRITE;
    mapping->is_shared_view = file && (flags & MAP_SHARED);
    __semihost_mappings = mapping;
    return 0;
}

OVERRIDABLE void *mmap(void *hint, size_t size, int protection, int flags, int fd, off_t offset) {
    (void)hint;
    char *start = MAP_FAILED;
    bool anonymous = flags & MAP_ANONYMOUS;
    struct open_file *file = __semihost_enter(anonymous ? -1 : fd);
    int error = 0;
    if (!size || offset < 0 || offset % PAGE_BYTES || !(flags & (MAP_SHARED | MAP_PRIVATE)))
        error = -EINVAL;
    else if (flags & MAP_FIXED)
        error = -ENOTSUP;
    else if (anonymous && (flags & MAP_SHARED) && __semihost_can_fork())
        error = -ENODEV; /* A child would get a copy. */
    else if (!anonymous)
        error = check_file(file, protection, flags);
    __semihost_leave(error ? error : map(&start, size, file, offset, protection, flags));
    return start;
}

static void unmap_pages(struct mapping *mapping, uintptr_t start, size_t size) {
    for (size_t page = 0; page < mapping->pages; page++) {
        if (!mapping->gone[page] && (uintptr_t)mapping->start + page * PAGE_BYTES - start < size) {
            mapping->gone[page] = true;
            mapping->pages_left--;
        }
    }
}

OVERRIDABLE int munmap(void *start, size_t size) {
    if (!size || (uintptr_t)start % PAGE_BYTES || size > UINTPTR_MAX - (uintptr_t)start)
        return (int)__semihost_result(-EINVAL);
    __semihost_lock();
    for (struct mapping **link = &__semihost_mappings, *mapping; (mapping = *link);) {
        unmap_pages(mapping, (uintptr_t)start, size);
        if (mapping->pages_left) {
            link = &mapping->next;
            continue;
        }
        *link = mapping->next;
        __semihost_release(mapping);
    }
    return (int)__semihost_leave(0);
}
