/* An open file that has a name on the host. */
#ifndef SEMIHOST_FILE_H
#define SEMIHOST_FILE_H

#include "syscalls/descriptor/table.h"

struct named_file {
    struct open_file open;
    struct host_file host;
    long offset;
    uint32_t name_hash;
    bool directory;
};

extern const struct file_operations __semihost_file_operations;

long __semihost_read_at(struct named_file *file, void *data, size_t size, long offset);
/* With O_APPEND, moves `offset` to the end first. */
long __semihost_write_at(struct named_file *file, const void *data, size_t size, long *offset);
int __semihost_describe(struct named_file *file, bool writable, struct stat *status);

static inline struct named_file *as_named(struct open_file *file) {
    return (struct named_file *)file;
}

static inline bool can_seek(struct open_file *file) {
    return !is_console(file) && as_named(file)->host.seekable;
}

static inline bool is_terminal(struct open_file *file) {
    if (can_seek(file))
        return false;
    intptr_t handle =
        is_console(file) ? __semihost_console(file->stream) : as_named(file)->host.handle;
    return handle != -1 && semihost_sys_istty(handle) > 0;
}

#endif
