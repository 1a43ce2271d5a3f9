/* What the files of careful/ share. */
#ifndef SEMIHOST_CAREFUL_PARTS_H
#define SEMIHOST_CAREFUL_PARTS_H

#include "protocol/careful/careful.h"

/* known.c. The hash of a path also stands in for the inode number, which no host tells. */
enum file_knowledge { FILE_UNKNOWN, FILE_REGULAR, FILE_SHORT /* And shorter than 4 GiB. */ };
uint32_t __semihost_hash(const char *path);
enum file_knowledge __semihost_known(uint32_t hash);
void __semihost_remember(uint32_t hash, enum file_knowledge knowledge);
void __semihost_forget_files(void);

/* With no `to`, it removes. */
static inline int change_name(const char *from, const char *to) {
    __semihost_forget_files();
    return __semihost_change_name(from, to);
}

/* open.c. `flags` are those of open. Here and below, a writable `path` has PATH_SLACK bytes to
 * spare after its end, so that "/." can be put there. */
enum { PATH_SLACK = 2 };
int __semihost_open(struct host_file *file, char *path, int flags);
/* open_flags.c */
int __semihost_check_rare_flags(char *path, int flags);

/* describe.c */
int __semihost_describe(struct host_file *file, bool writable, struct stat *status);

/* directories.c. The first gives 0 for yes, and otherwise the reason why not. */
int __semihost_is_directory(char *path);
bool __semihost_is_readable_directory(char *path);
bool __semihost_links_to_directory(char *path);

/* shell/command.c */
enum host_shell { SHELL_NONE = 1, SHELL_OTHER, SHELL_POSIX };
enum host_shell __semihost_shell(void);
/* The command's wait status. Ask for the shell first. */
int __semihost_command(const char *command);
/* shell/nap.c: false if watching the clocks would do as well, or is the only way. */
bool __semihost_nap(int64_t duration);

/* temporary.c */
enum { TEMPORARY_NAME_SIZE = 256 };
void __semihost_temporary_name(char name[TEMPORARY_NAME_SIZE], uint8_t id);

/* runner.c: semihost-run's file, just past its signature; -1 under any other host. */
intptr_t __semihost_open_runner_file(const char *path);

#endif
