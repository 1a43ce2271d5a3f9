/* The interface of host.h, by asking semihost-run to make the real call.
 * Each __semihost_service_ function is described there. */
#ifndef SEMIHOST_SERVICE_H
#define SEMIHOST_SERVICE_H

#include <stddef.h>

#include "protocol/types.h"

struct dirent;

/* channel.c: whether the service is there. It is looked for once. */
bool __semihost_served(void);

/* These are for CHOOSE_IF_LINKED, and are linked along with channel.c. */
#define IF_LINKED __attribute__((weak))
IF_LINKED long __semihost_service_read_input(void *data, size_t size);
IF_LINKED long __semihost_service_retry_output(int stream, const void *data, size_t size,
                                               size_t left);
IF_LINKED long __semihost_service_seek_stream(int stream, long offset, int whence);
IF_LINKED int __semihost_service_process_id(void);

int __semihost_service_open(struct host_file *file, const struct host_name *name,
                            const struct host_opening *opening);
int __semihost_service_close(struct host_file *file, int fd, bool last);
long __semihost_service_read(struct host_file *file, void *data, size_t size, long offset);
long __semihost_service_write(struct host_file *file, const void *data, size_t size, long *offset);
long __semihost_service_length(struct host_file *file);
long __semihost_service_seek(struct host_file *file, long offset, int whence);
int __semihost_service_flags(struct host_file *file, int flags);
int __semihost_service_set_flags(struct host_file *file, int flags);
int __semihost_service_fsync(struct host_file *file);
bool __semihost_service_is_terminal(struct host_file *file);
int __semihost_service_file_status(struct host_file *file, struct stat *status);
int __semihost_service_status(const struct host_name *name, struct stat *status, int flags);
int __semihost_service_access(const struct host_name *name, int mode, int flags);
int __semihost_service_truncate(const struct host_name *name, long length);
int __semihost_service_unlink(const struct host_name *name);
int __semihost_service_rename(const struct host_name *from, const struct host_name *to);
int __semihost_service_make_directory(const struct host_name *name, mode_t mode);
int __semihost_service_remove_directory(const struct host_name *name);
#define __semihost_service_remove_known_directory __semihost_service_remove_directory
int __semihost_service_change_directory(const struct host_name *name);
int __semihost_service_working_directory(char **path);
int __semihost_service_open_listing(struct host_listing *listing, const char *name);
int __semihost_service_read_listing(struct host_listing *listing, struct dirent *entry);
void __semihost_service_rewind_listing(struct host_listing *listing);
void __semihost_service_close_listing(struct host_listing *listing);
bool __semihost_service_has_shell(void);
int __semihost_service_run_command(const struct host_command *command);
const char *__semihost_service_environment(void);
int64_t __semihost_service_date(void);
int64_t __semihost_service_sleep(int64_t duration);

#endif
