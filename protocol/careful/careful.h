/* The interface of host.h for any host, as near to Linux as the 24 operations can get. What no
 * operation does is made here, out of several or by a command. The rest is in quirks/.
 * Each __semihost_careful_ function is described in host.h. */
#ifndef SEMIHOST_CAREFUL_H
#define SEMIHOST_CAREFUL_H

#include "protocol/quirks/pyocd.h"
#include "protocol/quirks/quirks.h"

struct dirent;

int __semihost_careful_open(struct host_file *file, const struct host_name *name,
                            const struct host_opening *opening);
int __semihost_careful_close(struct host_file *file, int fd, bool last);
long __semihost_careful_seek(struct host_file *file, long offset, int whence);
int __semihost_careful_flags(struct host_file *file, int flags);
int __semihost_careful_set_flags(struct host_file *file, int flags);
int __semihost_careful_fsync(struct host_file *file);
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
const char *__semihost_careful_environment(void);
int64_t __semihost_careful_date(void);
int64_t __semihost_careful_sleep(int64_t duration);

/* No host says where its own stream stands, and there is no other way to seek than from the start.
 */
static inline long __semihost_careful_seek_stream(int stream, long offset, int whence) {
    (void)stream, (void)offset, (void)whence;
    return -ESPIPE;
}

/* Whether it is worth looking for semihost-run's files. pyOCD would show the user an error for
 * each. */
static inline bool may_be_runner(void) {
    return __semihost_line_was_given || !may_be_pyocd(__semihost_console(0));
}

/* inherited.c: host_variable and host_variables, from the file at `source`. */
int __semihost_inherited_entry(const char *source, const char *name, char **entry);
long __semihost_inherited_start(const char *source, size_t most, char **bytes, bool *whole);

/* entropy.c */
int __semihost_entropy(void *data, size_t size);

/* sleep.c: the uptime, for a caller that does not hold the lock. */
int64_t __semihost_lock_and_read_uptime(void);

#endif
