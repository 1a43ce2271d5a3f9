/* What the files of standard/ share. */
#ifndef SEMIHOST_QUIRKS_H
#define SEMIHOST_QUIRKS_H

#include "protocol/indirect/careful.h"

/* A host that lacks an operation gives -1, or leaves the operation's own number as the result. */
static inline bool has_answered(intptr_t result, uintptr_t operation) {
    return result != -1 && result != (intptr_t)operation;
}

/* Whether a result of SYS_TIME is one. */
static inline bool is_time(uintptr_t seconds) {
    return seconds > SEMIHOST_SYS_TIME && seconds != UINTPTR_MAX;
}

/* identify.c. Given several traits, it says whether the host has any of them. */
enum host_trait {
    HOST_PYOCD = 2,
    HOST_PROBE_RS = 4,
    HOST_OPENOCD = 8,
    HOST_TRUE_FLEN = 16, /* It has measured a file whose length we know. */
    HOST_FALSE_FLEN = 32,
    HOST_MAY_IGNORE_APPEND = 64,
};
bool __semihost_host_is(enum host_trait trait);
/* identify.c and features.c both open this. */
#define FEATURES_NAME ":semihosting-features"

/* These hosts lack SYS_ELAPSED and SYS_TMPNAM, and print a complaint if they are asked. */
static inline bool lacks_extras(void) {
    return __semihost_host_is(HOST_PYOCD | HOST_PROBE_RS | HOST_OPENOCD | HOST_FALSE_FLEN);
}

/* error.c: why the last operation failed. Only for operations that set the host's errno. */
int __semihost_last_error(void);
/* The same, for a SYS_OPEN in that mode. */
int __semihost_open_error(enum semihost_mode mode);

/* handle.c: the file opened in one mode, with nothing else done. */
int __semihost_open_mode(struct host_file *file, const char *path, enum semihost_mode mode);
int __semihost_seek(struct host_file *file, long offset);
/* To be called before a read. */
void __semihost_drop_stale_data(struct host_file *file);

/* length.c: what SYS_FLEN says, unchecked; or NO_LENGTH. */
enum { NO_LENGTH = -EIO };
long __semihost_claimed_length(struct host_file *file);
bool __semihost_trusts_lengths(void);

/* known.c. The hash of a path also stands in for the inode number, which no host tells. */
enum file_knowledge { FILE_UNKNOWN, FILE_REGULAR, FILE_SHORT /* And shorter than 4 GiB. */ };
uint32_t __semihost_hash(const char *path);
enum file_knowledge __semihost_known(uint32_t hash);
void __semihost_remember(uint32_t hash, enum file_knowledge knowledge);
void __semihost_forget_files(void);

/* open.c. `flags` are those of open. Here and below, a writable `path` has PATH_SLACK bytes to
 * spare after its end, so that "/." can be put there. */
enum { PATH_SLACK = 2 };
int __semihost_open(struct host_file *file, char *path, int flags);
/* open_flags.c */
int __semihost_check_rare_flags(char *path, int flags);

/* describe.c */
int __semihost_describe(struct host_file *file, bool writable, struct stat *status);

/* names.c. A question gives 0 for yes, and otherwise the reason why not. */
int __semihost_exists(const char *path);
int __semihost_is_directory(char *path);
bool __semihost_is_readable_directory(char *path);
bool __semihost_links_to_directory(char *path);

/* change_name.c */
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
