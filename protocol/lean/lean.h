/* The interface of host.h for the lean link: each call is the operation that was made for it, and
 * the host's answer is believed. Each function is described there. */
#ifndef SEMIHOST_LEAN_H
#define SEMIHOST_LEAN_H

#include <unistd.h>

#include "protocol/quirks/quirks.h"

/* open.c */
int __semihost_lean_open_path(struct host_file *file, const char *path, int flags);

/* The host chooses the permissions of a new file. */
static inline int __semihost_lean_open(struct host_file *file, const struct host_name *name,
                                       const struct host_opening *opening) {
    return __semihost_lean_open_path(file, name->text, opening->flags);
}

static inline int __semihost_lean_close(struct host_file *file, int fd, bool last) {
    (void)fd;
    return last && semihost_sys_close(file->handle) ? __semihost_standard_error() : 0;
}

/* file.c */
struct host_file *__semihost_stream_file(int stream);
long __semihost_lean_seek(struct host_file *file, long offset, int whence);
long __semihost_lean_length(struct host_file *file);
/* Gives the count for a SYS_READ or SYS_WRITE that has left `left` of `size` bytes. */
long __semihost_lean_moved(struct host_file *file, size_t size, size_t left);

/* These two are inline because they lie at the bottom of stdio's deepest stacks. With no debugger,
 * input has ended, output is dropped, and the program runs on. */

static inline long __semihost_lean_read(struct host_file *file, void *data, size_t size) {
    size_t left = call3(SEMIHOST_SYS_READ, file->handle, (uintptr_t)data, size);
    return host_is_absent() ? 0 : __semihost_lean_moved(file, size, left);
}

static inline long __semihost_lean_write(struct host_file *file, const void *data, size_t size) {
    /* QEMU ignores the append in modes a and a+, and would write over the data. Any other failure
     * of the seek does no harm: it is a pipe, or a host that cannot measure files but appends. */
    if (file->appends && __semihost_lean_seek(file, 0, SEEK_END) == -EOVERFLOW)
        return -EOVERFLOW;
    size_t left = call3(SEMIHOST_SYS_WRITE, file->handle, (uintptr_t)data, size);
    /* The specification has no other result for a failed write, and promises no errno. */
    if (left == size && size)
        return -EIO;
    return __semihost_lean_moved(file, size, host_is_absent() ? 0 : left);
}

#define __semihost_lean_read_input(...) __semihost_lean_read(__semihost_stream_file(0), __VA_ARGS__)
#define __semihost_lean_write_output(stream, ...)                                                  \
    __semihost_lean_write(__semihost_stream_file(stream), __VA_ARGS__)
#define __semihost_lean_seek_stream(stream, ...)                                                   \
    __semihost_lean_seek(__semihost_stream_file(stream), __VA_ARGS__)

/* status.c */
int __semihost_lean_file_status(struct host_file *file, struct stat *status);
int __semihost_lean_status(const struct host_name *name, struct stat *status, int flags);
int __semihost_lean_access(const struct host_name *name, int mode, int flags);

static inline bool __semihost_lean_is_terminal(struct host_file *file) {
    return semihost_sys_istty(file->handle) == 1;
}

static inline int __semihost_lean_unlink(const struct host_name *name) {
    return semihost_sys_remove(name->text) ? __semihost_standard_error() : 0;
}

static inline int __semihost_lean_rename(const struct host_name *from, const struct host_name *to) {
    return semihost_sys_rename(from->text, to->text) ? __semihost_standard_error() : 0;
}

/* No operation gives one, and the program is the only process that it can see. */
static inline int __semihost_lean_process_id(void) {
    return 1;
}

#define __semihost_lean_command_line __semihost_ask_command_line

/* time.c */
long __semihost_lean_elapsed(struct timespec *now);
long __semihost_lean_date(struct timespec *now);

/* `nanoseconds` is a second at most. */
static inline void add_time(struct timespec *time, time_t seconds, long nanoseconds) {
    time->tv_nsec += nanoseconds;
    bool carries = time->tv_nsec >= NANOSECONDS_PER_SECOND;
    if (carries)
        time->tv_nsec -= NANOSECONDS_PER_SECOND;
    time->tv_sec += seconds + carries;
}

#endif
