/* The host as the layers above see it: one behaviour, whichever host is there.
 * A negative result is minus an errno value, in the C library's numbering. */
#ifndef SEMIHOST_HOST_H
#define SEMIHOST_HOST_H

#include <errno.h>
#include <stdarg.h>

#include "protocol/operations/operation.h"

/* identify.c */
enum host_trait {
    HOST_IDENTIFIED = 1,
    HOST_MINIMAL = 2, /* pyOCD or probe-rs: no REMOVE, RENAME, SYSTEM or TMPNAM. */
    HOST_PROBE_RS = 4,
    HOST_FALSE_FLEN = 8,
    HOST_MAY_IGNORE_APPEND = 16,
};
bool __semihost_host_is(enum host_trait trait);
/* The feature bits, or -1 if the file does not open. */
int __semihost_read_features(void);

/* error.c: why the last operation failed. Only for operations that set the host's errno. */
int __semihost_last_error(void);

/* console.c. Streams are numbered 0 to 2. A transfer may be short. */
intptr_t __semihost_console(int stream);
/* Reads stream 0, or writes another. */
long __semihost_console_transfer(int stream, void *data, size_t size);

/* open.c, transfer.c, length.c */
struct host_file {
    intptr_t handle;
    long position;     /* Where the host's offset is; -1 if not known. */
    long known_length; /* The end of the file, as last seen. */
    bool readable, seekable, device;
    bool host_appends;   /* The host writes at the end, whatever the offset. */
    bool length_checked; /* The file is known to be shorter than 4 GiB. */
    bool read_was_short;
};
/* `flags` are those of open. Here and below, a writable `path` has PATH_SLACK bytes to spare. */
enum { PATH_SLACK = 2 };
int __semihost_open(struct host_file *file, char *path, int flags);
/* The file opened in one mode, with nothing else done. */
int __semihost_open_mode(struct host_file *file, const char *path, enum semihost_mode mode);
int __semihost_seek(struct host_file *file, long offset);
long __semihost_read(struct host_file *file, void *data, size_t size, long offset);
long __semihost_write(struct host_file *file, const void *data, size_t size, long offset);
long __semihost_length(struct host_file *file);

/* names.c. A question gives 0 for yes, and otherwise the reason why not. */
bool __semihost_name_is_special(const char *name);
int __semihost_exists(const char *path);
int __semihost_is_directory(char *path);
bool __semihost_links_to_directory(char *path);
int __semihost_remove(const char *path);
int __semihost_rename(const char *from, const char *to);

/* command.c */
enum host_shell { SHELL_NONE = 1, SHELL_OTHER, SHELL_POSIX };
enum host_shell __semihost_shell(void);
/* The command's wait status. Ask for the shell first. */
int __semihost_command(const char *command);

/* temporary.c */
enum { TEMPORARY_NAME_SIZE = 256 };
void __semihost_temporary_name(char name[TEMPORARY_NAME_SIZE], uint8_t id);
int __semihost_process_id(void);

/* clock.c. All times are in nanoseconds. */
#define NANOSECONDS_PER_SECOND 1000000000
int64_t __semihost_uptime(void);
int64_t __semihost_date(void);
long __semihost_clock_step(void);
void __semihost_wait(int64_t duration);

/* command_line.c: false if the line needs more room. A host with no line gives an empty one. */
bool __semihost_command_line(char *line, size_t size);

/* writef.c: has the host format and print. -ENOSYS if it is not known to be able to. */
int __semihost_writef(const char *format, va_list *arguments);

/* exit.c */
_Noreturn void __semihost_exit(int status);

/* runner.c: semihost-run's file, just past its signature; -1 under any other host. */
intptr_t __semihost_open_runner_file(void);

#endif
