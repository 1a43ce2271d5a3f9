/* The host as the layers above see it: one behaviour, whichever host is there.
 * A negative result is minus an errno value. Flags, modes and errors have the C library's numbers.
 * The caller holds the lock. */
#ifndef SEMIHOST_HOST_H
#define SEMIHOST_HOST_H

#include "protocol/standard/standard.h"

#define CHOOSE(call, ...) __semihost_standard_##call(__VA_ARGS__)

/* The standard streams, numbered 0 to 2. A transfer may be short. */

long __semihost_read_input(void *data, size_t size);
long __semihost_write_output(int stream, const void *data, size_t size);
/* For the calls below that take a file, other than transfers and host_close. */
struct host_file *__semihost_stream_file(int stream);

/* Open files. */

/* `file` is all zeros. */
static inline int host_open(struct host_file *file, const struct host_name *name, int flags) {
    return CHOOSE(open, file, name, flags);
}

static inline int host_close(struct host_file *file) {
    return CHOOSE(close, file);
}

static inline long host_read(struct host_file *file, void *data, size_t size, long offset) {
    return CHOOSE(read, file, data, size, offset);
}

/* With O_APPEND, `offset` is ignored, and may be set to where the data went. */
static inline long host_write(struct host_file *file, const void *data, size_t size, long *offset) {
    return CHOOSE(write, file, data, size, offset);
}

static inline long host_length(struct host_file *file) {
    return CHOOSE(length, file);
}

static inline int host_set_flags(struct host_file *file, int flags) {
    return CHOOSE(set_flags, file, flags);
}

static inline int host_synchronise(struct host_file *file) {
    return CHOOSE(synchronise, file);
}

static inline bool host_is_terminal(struct host_file *file) {
    return CHOOSE(is_terminal, file);
}

static inline int host_file_status(struct host_file *file, struct stat *status) {
    return CHOOSE(file_status, file, status);
}

/* Names. `flags` are the AT_ ones. */

static inline int host_status(const struct host_name *name, struct stat *status, int flags) {
    return CHOOSE(status, name, status, flags);
}

static inline int host_access(const struct host_name *name, int mode) {
    return CHOOSE(access, name, mode);
}

static inline int host_truncate(const struct host_name *name, long length) {
    return CHOOSE(truncate, name, length);
}

static inline int host_unlink(const struct host_name *name) {
    return CHOOSE(unlink, name);
}

static inline int host_rename(const struct host_name *from, const struct host_name *to) {
    return CHOOSE(rename, from, to);
}

/* Directories. */

static inline int host_make_directory(const struct host_name *name, mode_t mode) {
    return CHOOSE(make_directory, name, mode);
}

static inline int host_remove_directory(const struct host_name *name) {
    return CHOOSE(remove_directory, name);
}

/* The same, for a name that host_unlink has just found to be a directory's. */
static inline int host_remove_known_directory(const struct host_name *name) {
    return CHOOSE(remove_known_directory, name);
}

static inline int host_change_directory(const struct host_name *name) {
    return CHOOSE(change_directory, name);
}

/* The caller frees `path`, with __semihost_release. */
static inline int host_working_directory(char **path) {
    return CHOOSE(working_directory, path);
}

static inline int host_open_listing(struct host_listing *listing, const char *name) {
    return CHOOSE(open_listing, listing, name);
}

/* 1 for an entry, 0 at the end. */
static inline int host_read_listing(struct host_listing *listing, struct dirent *entry) {
    return CHOOSE(read_listing, listing, entry);
}

static inline void host_rewind_listing(struct host_listing *listing) {
    CHOOSE(rewind_listing, listing);
}

static inline void host_close_listing(struct host_listing *listing) {
    CHOOSE(close_listing, listing);
}

/* Commands. */

static inline bool host_has_shell(void) {
    return CHOOSE(has_shell);
}

/* Gives the wait status. */
static inline int host_run_command(const struct host_command *command) {
    return CHOOSE(run_command, command);
}

/* The process, and time in nanoseconds. */

static inline int host_process_id(void) {
    return CHOOSE(process_id);
}

static inline int64_t host_date(void) {
    return CHOOSE(date);
}

#endif
