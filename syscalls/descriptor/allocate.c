/* New descriptors. */
#include <string.h>
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"

enum { GROWTH = 8 };

uintptr_t __semihost_stdout_moved;

/* A flag for each descriptor, in the same block as the table. Null until that is on the heap. */
static bool *exec_flags;

static int grow(int fd) {
    struct descriptor_table *table = &__semihost_descriptors;
    int size = (fd / GROWTH + 1) * GROWTH;
    struct open_file **files =
        __semihost_allocate(size * (sizeof(struct open_file *) + sizeof(bool)));
    if (!files)
        return -ENOMEM;
    bool *flags = (bool *)(files + size);
    memcpy(files, table->files, table->size * sizeof(struct open_file *));
    if (exec_flags) {
        memcpy(flags, exec_flags, table->size);
        __semihost_release(table->files);
    }
    exec_flags = flags;
    table->files = files;
    table->size = size;
    return fd;
}

int __semihost_free_descriptor(int lowest) {
    struct descriptor_table *table = &__semihost_descriptors;
    int fd = lowest;
    while (fd < table->size && table->files[fd])
        fd++;
    if (fd >= DESCRIPTOR_LIMIT)
        return -EMFILE;
    return fd < table->size && exec_flags ? fd : grow(fd);
}

int __semihost_install(int fd, struct open_file *file, bool close_on_exec) {
    if (__semihost_set_close_on_exec(fd, close_on_exec) < 0)
        return -ENOMEM;
    struct open_file **slot = &__semihost_descriptors.files[fd];
    file->references++;
    if (*slot)
        __semihost_close(fd);
    *slot = file;
    if (fd == STDOUT_FILENO)
        __semihost_stdout_moved = (uintptr_t)&__semihost_stdout_moved;
    return fd;
}

bool __semihost_closes_on_exec(int fd) {
    return exec_flags && exec_flags[fd];
}

int __semihost_set_close_on_exec(int fd, bool close_on_exec) {
    if (!exec_flags && grow(fd) < 0)
        return -ENOMEM;
    exec_flags[fd] = close_on_exec;
    return 0;
}
