/* An open file other than a standard stream, and how a call finds the file that it is about. */
#ifndef SEMIHOST_FILE_H
#define SEMIHOST_FILE_H

#include "syscalls/descriptor/table.h"

struct named_file {
    struct open_file open;
    struct host_file host;
};

extern const struct file_operations __semihost_file_operations;

static inline struct named_file *as_named(struct open_file *file) {
    return (struct named_file *)file;
}

static inline struct host_file *host_file_of(struct open_file *file) {
    return is_console(file) ? __semihost_stream_file(file->stream) : &as_named(file)->host;
}

/* name.c. Both take the lock, even if they fail.
 * Fills in `name` as the *at calls read their arguments. Of `flags`, only AT_EMPTY_PATH counts. */
int __semihost_enter_name(struct host_name *name, int directory, const char *text, int flags);
/* Fills it in for the file that `fd` is open on. */
int __semihost_enter_file(struct host_name *name, int fd);

#endif
