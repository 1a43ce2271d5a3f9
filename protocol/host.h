/* The host as the layers above see it: one behaviour, whichever host is there.
 * A negative result is minus an errno value. Flags, modes and errors have the C library's numbers.
 * The caller holds the lock.
 *
 * There are three ways to the host, and the choice is made here and nowhere else. The lean link has
 * only the lean way, which takes the specification at its word. The default link has the other
 * two. Under semihost-run, its service makes the real call. Under any other host, the careful way
 * gets as near as the 24 operations allow.
 *
 * The functions are inline so that a program links only the ones that it calls, even without
 * --gc-sections. */
#ifndef SEMIHOST_HOST_H
#define SEMIHOST_HOST_H

#include <unistd.h>

#include "protocol/types.h"

#if LEAN

#include "protocol/lean/lean.h"

#define CHOOSE(call, ...) __semihost_lean_##call(__VA_ARGS__)
#define CHOOSE_IF_LINKED CHOOSE
#define CHOOSE_UNSERVED CHOOSE

#else

#include "protocol/careful/careful.h"
#include "protocol/quirks/only_prints.h"
#include "protocol/service/collector.h"
#include "protocol/service/exact.h"
#include "protocol/service/service.h"

#define CHOOSE(call, ...)                                                                          \
    (__semihost_served() ? __semihost_service_##call(__VA_ARGS__)                                  \
                         : __semihost_careful_##call(__VA_ARGS__))

/* Every program that prints makes a few of the calls, and one that does no more should not pay for
 * the service. So those use it only if something else has brought it into the link: any CHOOSE, or
 * libc/needs_service.c. */
static bool served_if_linked(void) __attribute__((weakref("__semihost_served")));
#define CHOOSE_IF_LINKED(call, ...)                                                                \
    (served_if_linked && served_if_linked() ? __semihost_service_##call(__VA_ARGS__)               \
                                            : __semihost_careful_##call(__VA_ARGS__))

/* For what the service would do no better. */
#define CHOOSE_UNSERVED(call, ...) __semihost_careful_##call(__VA_ARGS__)

#endif

/* The standard streams, numbered 0 to 2. */

static inline long host_read_input(void *data, size_t size) {
    return CHOOSE_IF_LINKED(read_input, data, size);
}

#if !LEAN
/* Not inline: its variables would enlarge the frame at the bottom of stdio's deepest stack. */
static __attribute__((noinline, unused)) long retry_output(int stream, const char *data,
                                                           size_t size, size_t left) {
    return CHOOSE_IF_LINKED(retry_output, stream, data, size, left);
}
#endif

/* Under every host, output goes by the host's own handles. So the choice is put off until a write
 * has moved nothing, and most runs never pay a trap for it. It is short only if the rest has
 * failed. */
static inline long host_write_output(int stream, const char *data, size_t size) {
#if LEAN
    return CHOOSE(write_output, stream, data, size);
#else
    const char *end = data + size, *next = __semihost_collect(data, end, stream);
    while (next < end) {
        size_t rest = end - next, left = write_to_console(__semihost_console(stream), next, rest);
        if (host_is_absent()) /* With no debugger, output is dropped and the program runs on. */
            left = 0;
        long count = left < rest ? (long)(rest - left) : retry_output(stream, next, rest, left);
        if (count <= 0)
            return next > data ? next - data : count;
        next += count;
    }
    return next - data;
#endif
}

static inline long host_seek_stream(int stream, long offset, int whence) {
    return CHOOSE_IF_LINKED(seek_stream, stream, offset, whence);
}

/* For the calls below that take a file, other than host_close. */
struct host_file *__semihost_stream_file(int stream);

/* Open files. */

/* `file` is all zeros. */
static inline __attribute__((always_inline)) int host_open(struct host_file *file,
                                                           const struct host_name *name,
                                                           const struct host_opening *opening) {
    return CHOOSE(open, file, name, opening);
}

/* For each descriptor that is closed, since that ends the locks. The `last` one ends the file. */
static inline int host_close(struct host_file *file, int fd, bool last) {
    return CHOOSE(close, file, fd, last);
}

static inline bool host_is_terminal(struct host_file *file) {
    return CHOOSE(is_terminal, file);
}

/* It may be a terminal, so somebody may be waiting for each line. */
static inline bool host_is_interactive(struct host_file *file) {
    return LEAN ? host_is_terminal(file) : file->interactive;
}

static inline int host_file_status(struct host_file *file, struct stat *status) {
    return CHOOSE(file_status, file, status);
}

#if LEAN

#define host_read __semihost_lean_read
#define host_write __semihost_lean_write
#define host_seek __semihost_lean_seek
#define host_note_descriptor(file, fd) ((void)0)

#else

static inline long host_read_at(struct host_file *file, void *data, size_t size, long offset) {
    return CHOOSE(read, file, data, size, offset);
}

/* With O_APPEND, `offset` is ignored, and may be set to where the data went. */
static inline long host_write_at(struct host_file *file, const void *data, size_t size,
                                 long *offset) {
    return CHOOSE(write, file, data, size, offset);
}

static inline long advance_offset(struct host_file *file, long count) {
    if (count > 0 && file->offset != HOST_KEEPS_OFFSET)
        file->offset += count;
    return count;
}

static inline long host_read(struct host_file *file, void *data, size_t size) {
    return advance_offset(file, host_read_at(file, data, size, file->offset));
}

static inline long host_write(struct host_file *file, const void *data, size_t size) {
    return advance_offset(file, host_write_at(file, data, size, &file->offset));
}

static inline long host_seek(struct host_file *file, long offset, int whence) {
    if (file->offset == HOST_KEEPS_OFFSET)
        return CHOOSE(seek, file, offset, whence);
    long base = whence == SEEK_END ? CHOOSE(length, file) : whence == SEEK_CUR ? file->offset : 0;
    offset = add_offset(base, offset);
    if (offset >= 0)
        file->offset = offset;
    return offset;
}

#define host_note_descriptor __semihost_note_descriptor

#endif

/* Names. `flags` are the AT_ ones. */

static inline int host_status(const struct host_name *name, struct stat *status, int flags) {
    return CHOOSE(status, name, status, flags);
}

static inline int host_access(const struct host_name *name, int mode, int flags) {
    return CHOOSE(access, name, mode, flags);
}

static inline int host_unlink(const struct host_name *name) {
    return CHOOSE(unlink, name);
}

static inline int host_rename(const struct host_name *from, const struct host_name *to) {
    return CHOOSE(rename, from, to);
}

/* The process. */

static inline int host_process_id(void) {
    return CHOOSE_IF_LINKED(process_id);
}

/* Gives a line_state, or any other result if the line is whole. */
static inline long host_command_line(char *line, size_t size) {
    return CHOOSE_UNSERVED(command_line, line, size);
}

#if LEAN

/* Time. To count in nanoseconds would take the code for 64-bit division, so these give a timespec.
 * The result is the clock's step, in nanoseconds. The uptime never goes backwards. */
#define host_date __semihost_lean_date
#define host_uptime __semihost_lean_elapsed

#else

/* Time, in nanoseconds. */

static inline int64_t host_date(void) {
    return CHOOSE(date);
}

/* It never goes backwards. */
static inline int64_t host_uptime(void) {
    return CHOOSE_UNSERVED(uptime);
}

/* Gives the time that has passed, which is less if a signal's handler has run. The caller does not
 * hold the lock, so other tasks run meanwhile. */
static inline int64_t host_sleep(int64_t duration) {
    __semihost_lock();
    __semihost_served(); /* The first look for the service does need the lock. */
    __semihost_unlock();
    return CHOOSE(sleep, duration);
}

/* The lean link leaves out all the rest. */

/* What F_GETFL should give, where `flags` are the ones that the program last set. */
static inline int host_flags(struct host_file *file, int flags) {
    return CHOOSE(flags, file, flags);
}

static inline int host_set_flags(struct host_file *file, int flags) {
    return CHOOSE(set_flags, file, flags);
}

static inline int host_fsync(struct host_file *file) {
    return CHOOSE(fsync, file);
}

static inline int host_truncate(const struct host_name *name, long length) {
    return CHOOSE(truncate, name, length);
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

/* `listing` is all zeros but for its directory. `name` is what that was opened by, or null. */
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
    return commands_allowed() && CHOOSE(has_shell);
}

/* Gives the wait status. */
static inline int host_run_command(const struct host_command *command) {
    return CHOOSE(run_command, command);
}

/* The environment that the host passes on, as strings that each end in a zero byte.
 * Puts the one for `name`, NAME=value, on the heap. Gives -ENOENT if there is none. */
static inline int host_variable(const char *name, char **entry) {
    return __semihost_inherited_entry(CHOOSE(environment), name, entry);
}

/* Puts its first bytes, `most` at most, on the heap, and gives their number. */
static inline long host_variables(size_t most, char **bytes, bool *whole) {
    return __semihost_inherited_start(CHOOSE(environment), most, bytes, whole);
}

#endif

#endif
