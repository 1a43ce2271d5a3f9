/* New descriptors. */
#include <string.h>
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"

uintptr_t __semihost_stdout_moved;

/* A flag for each descriptor. On the heap, they are in the same block as the table. */
static bool first_flags[FIRST_DESCRIPTORS];
bool *__semihost_closes_on_exec = first_flags;

static int grow(int fd) {
    struct descriptor_table *table = &__semihost_descriptors;
    int size = (fd / FIRST_DESCRIPTORS + 1) * FIRST_DESCRIPTORS;
    struct open_file **files =
        __semihost_allocate(size * (sizeof(struct open_file *) + sizeof(bool)));
    if (!files)
        return -ENOMEM;
    memcpy(files, table->files, table->size * sizeof(struct open_file *));
    __semihost_closes_on_exec = memcpy(files + size, __semihost_closes_on_exec, table->size);
    if (table->size > FIRST_DESCRIPTORS)
        __semihost_release(table->files);
    table->files = files;
    table->size = size;
    return fd;
}

int __semihost_free_descriptor(int lowest) {
    int fd = lowest;
    while (file_of(fd))
        fd++;
    if (fd >= DESCRIPTOR_LIMIT)
        return -EMFILE;
    return LEAN || fd < __semihost_descriptors.size ? fd : grow(fd);
}

int __semihost_install(int fd, struct open_file *file, bool close_on_exec) {
    struct open_file **slot = &__semihost_descriptors.files[fd];
    file->references++;
    if (*slot)
        __semihost_close(fd);
    *slot = file;
    if (LEAN) /* It runs no commands, and never holds output back. */
        return fd;
    __semihost_closes_on_exec[fd] = close_on_exec;
    if (fd == STDOUT_FILENO)
        __semihost_stdout_moved = (uintptr_t)&__semihost_stdout_moved;
    return fd;
}
