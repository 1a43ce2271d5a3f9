/* The interface of host.h, from the 24 operations alone: as near to Linux as any host can get.
 * Each __semihost_careful_ function is described there. */
#ifndef SEMIHOST_CAREFUL_H
#define SEMIHOST_CAREFUL_H

#include <stdarg.h>

#include "protocol/operations/operation.h"
#include "protocol/types.h"

struct dirent;

int __semihost_careful_open(struct host_file *file, const struct host_name *name,
                            const struct host_opening *opening);
int __semihost_careful_close(struct host_file *file, int fd, bool last);
long __semihost_careful_read(struct host_file *file, void *data, size_t size, long offset);
long __semihost_careful_write(struct host_file *file, const void *data, size_t size, long *offset);
long __semihost_careful_length(struct host_file *file);
long __semihost_careful_seek(struct host_file *file, long offset, int whence);
int __semihost_careful_flags(struct host_file *file, int flags);
int __semihost_careful_set_flags(struct host_file *file, int flags);
int __semihost_careful_synchronise(struct host_file *file);
bool __semihost_careful_is_terminal(struct host_file *file);
int __semihost_careful_file_status(struct host_file *file, struct stat *status);
int __semihost_careful_status(const struct host_name *name, struct stat *status, int flags);
int __semihost_careful_access(const struct host_name *name, int mode, int flags);
int __semihost_careful_truncate(const struct host_name *name, long length);
int __semihost_careful_unlink(const struct host_name *name);
int __semihost_careful_rename(const struct host_name *from, const struct host_name *to);
int __semihost_careful_make_directory(const struct host_name *name, mode_t mode);
int __semihost_careful_remove_directory(const struct host_name *name);
int __semihost_careful_remove_known_directory(const struct host_name *name);
int __semihost_careful_change_directory(const struct host_name *name);
int __semihost_careful_working_directory(char **path);
int __semihost_careful_open_listing(struct host_listing *listing, const char *name);
int __semihost_careful_read_listing(struct host_listing *listing, struct dirent *entry);
void __semihost_careful_rewind_listing(struct host_listing *listing);
void __semihost_careful_close_listing(struct host_listing *listing);
bool __semihost_careful_has_shell(void);
int __semihost_careful_run_command(const struct host_command *command);
int __semihost_careful_process_id(void);
int64_t __semihost_careful_date(void);

/* console.c: the handle of a standard stream. */
intptr_t __semihost_console(int stream);
/* A better way to make a transfer that has moved nothing. It gives -ENOSYS if it has none. */
typedef long console_retry(int stream, void *data, size_t size);
/* `retry` may be null. */
long __semihost_console_write(int stream, const char *data, size_t size, console_retry *retry);
/* input.c */
long __semihost_console_read(void *data, size_t size, console_retry *retry);

/* command_line.c: the host has given a command line, in the way that QEMU and our GDB host do. */
extern bool __semihost_line_was_given;

/* Whether it is worth looking for semihost-run's files. pyOCD would show the user an error for
 * each, and is known by its handle 0. */
static inline bool may_be_runner(void) {
    return __semihost_line_was_given || __semihost_console(0) != 0;
}

/* handle.c: one SYS_READ or SYS_WRITE, at `offset`. It seeks only if the handle is elsewhere. */
long __semihost_transfer(struct host_file *file, uintptr_t operation, const void *data, size_t size,
                         long offset);

/* inherited.c: __semihost_variable and __semihost_variables, from the file at `source`. */
int __semihost_inherited_entry(const char *source, const char *name, char **entry);
long __semihost_inherited_start(const char *source, size_t most, char **bytes, bool *whole);

/* The rest is done in one way under every host, so the layers above call it directly. */

/* clock.c. All times are in nanoseconds. */
int64_t __semihost_uptime(void);
long __semihost_clock_step(void);
/* wait.c. The first needs no lock. The second says that the uptime has reached `least`. */
int __semihost_wait(int64_t duration);
void __semihost_note_uptime(int64_t least);
/* shell/nap.c: false if __semihost_wait would do as well, or is the only way. */
bool __semihost_nap(int64_t duration);

/* command_line.c */
enum line_state {
    LINE_WHOLE = 0,
    LINE_LONGER = -1,  /* It needs more room. */
    LINE_REFUSED = -2, /* It needs more room, or the host has none. */
    LINE_CUT = -3,     /* The host has lost its end. */
};
enum line_state __semihost_command_line(char *line, size_t size);

/* entropy.c */
int __semihost_entropy(void *data, size_t size);

/* writef.c: has the host format and print. -ENOSYS if it is not known to be able to. */
int __semihost_writef(const char *format, va_list *arguments);

/* exit.c */
_Noreturn void __semihost_exit(int status);

#endif
