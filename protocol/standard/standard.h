/* The interface of host.h, from the 24 operations alone: as near to Linux as any host can get.
 * Each __semihost_standard_ function is described there. */
#ifndef SEMIHOST_STANDARD_H
#define SEMIHOST_STANDARD_H

#include <stdarg.h>

#include "protocol/operations/operation.h"
#include "protocol/types.h"

struct dirent;

int __semihost_standard_open(struct host_file *file, const struct host_name *name, int flags);
int __semihost_standard_close(struct host_file *file);
long __semihost_standard_read(struct host_file *file, void *data, size_t size, long offset);
long __semihost_standard_write(struct host_file *file, const void *data, size_t size, long *offset);
long __semihost_standard_length(struct host_file *file);
int __semihost_standard_set_flags(struct host_file *file, int flags);
int __semihost_standard_synchronise(struct host_file *file);
bool __semihost_standard_is_terminal(struct host_file *file);
int __semihost_standard_file_status(struct host_file *file, struct stat *status);
int __semihost_standard_status(const struct host_name *name, struct stat *status, int flags);
int __semihost_standard_access(const struct host_name *name, int mode);
int __semihost_standard_truncate(const struct host_name *name, long length);
int __semihost_standard_unlink(const struct host_name *name);
int __semihost_standard_rename(const struct host_name *from, const struct host_name *to);
int __semihost_standard_make_directory(const struct host_name *name, mode_t mode);
int __semihost_standard_remove_directory(const struct host_name *name);
int __semihost_standard_remove_known_directory(const struct host_name *name);
int __semihost_standard_change_directory(const struct host_name *name);
int __semihost_standard_working_directory(char **path);
int __semihost_standard_open_listing(struct host_listing *listing, const char *name);
int __semihost_standard_read_listing(struct host_listing *listing, struct dirent *entry);
void __semihost_standard_rewind_listing(struct host_listing *listing);
void __semihost_standard_close_listing(struct host_listing *listing);
bool __semihost_standard_has_shell(void);
int __semihost_standard_run_command(const struct host_command *command);
int __semihost_standard_process_id(void);
int64_t __semihost_standard_date(void);

/* console.c: the handle of a standard stream. */
intptr_t __semihost_console(int stream);
/* What it means that a transfer on it moved nothing. `silently` says that the host gave no error.
 * `deadline` starts at 0, and is kept from one try to the next. */
enum { TRY_AGAIN = 1 };
long __semihost_judge_empty_read(intptr_t handle, bool silently, uintptr_t *deadline);
long __semihost_judge_empty_write(intptr_t handle, bool silently, uintptr_t *deadline);

/* The rest is done in one way under every host, so the layers above call it directly. */

/* clock.c. All times are in nanoseconds. */
int64_t __semihost_uptime(void);
long __semihost_clock_step(void);
void __semihost_wait(int64_t duration);

/* command_line.c: false if the line needs more room. A host with no line gives an empty one. */
bool __semihost_command_line(char *line, size_t size);

/* entropy.c */
int __semihost_entropy(void *data, size_t size);

/* inherited.c: the environment that the host passes on, as strings that each end in a zero byte.
 * Finds the value of `name`, on the heap. Gives -ENOENT if it has none. */
int __semihost_inherited_value(const char *name, char **value);
/* Puts its first bytes, `most` at most, on the heap, and gives their number. */
long __semihost_inherited_start(size_t most, char **bytes, bool *whole);

/* writef.c: has the host format and print. -ENOSYS if it is not known to be able to. */
int __semihost_writef(const char *format, va_list *arguments);

/* exit.c */
_Noreturn void __semihost_exit(int status);

#endif
