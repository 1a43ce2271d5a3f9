/* What the files of standard/ share. */
#ifndef SEMIHOST_QUIRKS_H
#define SEMIHOST_QUIRKS_H

#include "protocol/standard/standard.h"

/* identify.c */
enum host_trait {
    HOST_MINIMAL = 2, /* pyOCD or probe-rs: no REMOVE, RENAME, SYSTEM or TMPNAM. */
    HOST_PROBE_RS = 4,
    HOST_FALSE_FLEN = 8,
    HOST_MAY_IGNORE_APPEND = 16,
};
bool __semihost_host_is(enum host_trait trait);
/* identify.c and features.c both open this. */
#define FEATURES_NAME ":semihosting-features"

/* error.c: why the last operation failed. Only for operations that set the host's errno. */
int __semihost_last_error(void);

/* handle.c: the file opened in one mode, with nothing else done. */
int __semihost_open_mode(struct host_file *file, const char *path, enum semihost_mode mode);
int __semihost_seek(struct host_file *file, long offset);

/* open.c. `flags` are those of open. Here and below, a writable `path` has PATH_SLACK bytes to
 * spare after its end, so that "/." can be put there. */
enum { PATH_SLACK = 2 };
int __semihost_open(struct host_file *file, char *path, int flags);

/* describe.c */
int __semihost_describe(struct host_file *file, bool writable, struct stat *status);

/* names.c. A question gives 0 for yes, and otherwise the reason why not. */
int __semihost_exists(const char *path);
int __semihost_is_directory(char *path);
bool __semihost_links_to_directory(char *path);
int __semihost_remove(const char *path);
int __semihost_rename(const char *from, const char *to);

/* shell/command.c */
enum host_shell { SHELL_NONE = 1, SHELL_OTHER, SHELL_POSIX };
enum host_shell __semihost_shell(void);
/* The command's wait status. Ask for the shell first. */
int __semihost_command(const char *command);

/* temporary.c */
enum { TEMPORARY_NAME_SIZE = 256 };
void __semihost_temporary_name(char name[TEMPORARY_NAME_SIZE], uint8_t id);

/* runner.c: semihost-run's file, just past its signature; -1 under any other host. */
intptr_t __semihost_open_runner_file(const char *path);

#endif
