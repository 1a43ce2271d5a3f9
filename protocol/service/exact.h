/* The part of host.h that only the service can do. Under any other host, each gives -ENOSYS. */
#ifndef SEMIHOST_EXACT_H
#define SEMIHOST_EXACT_H

#include <stddef.h>
#include <time.h>

#include "protocol/types.h"

struct group;
struct passwd;
struct rusage;
struct statvfs;
struct utsname;
struct winsize;

/* For a call that will never be finished. */
void __semihost_abandon_exchange(void);

/* Says that the program's descriptor `fd` now leads to `file`, for the sake of /dev/fd. */
int __semihost_note_descriptor(struct host_file *file, int fd);
/* Describes the first descriptor from `lowest` on that the program has inherited, and gives its
 * number. It is the program's once that has been noted. Only the service can reach such a file. */
int __semihost_next_inherited(int lowest, struct host_file *file, int *flags);
/* Hands the offset over to the service, before another party can move it. It needs the service. */
int __semihost_hand_over(struct host_file *file);
/* Both files are all zeros. */
int __semihost_open_pipe(struct host_file *reader, struct host_file *writer, int flags);
/* A null `timeout` is for ever. Gives the number of watches on which something has happened. */
int __semihost_poll(struct host_watch *watches, size_t count, const struct timespec *timeout);
/* As fcntl and flock. */
int __semihost_lock_range(struct host_file *file, int command, struct flock *lock);
int __semihost_lock_file(struct host_file *file, int operation);
/* As the two requests of ioctl. */
int __semihost_window_size(struct host_file *file, struct winsize *size);
int __semihost_bytes_waiting(struct host_file *file);
/* Makes one of Linux's requests to a terminal. It takes an `argument`, or the settings that are
 * `wanted`, or gives the `present` ones. Those are the first bytes of a struct termios. */
enum { HOST_TERMINAL_BYTES = 36 };
int __semihost_control_terminal(struct host_file *file, int request, int argument,
                                const void *wanted, void *present);
int __semihost_terminal_name(struct host_file *file, char *name, size_t room);

/* `flags` are the AT_ ones. */
int __semihost_file_system(const struct host_name *name, struct statvfs *space);
/* As pathconf. The limit is -1 if there is none. */
int __semihost_path_limit(const struct host_name *name, int which, long *limit);
int __semihost_change_mode(const struct host_name *name, mode_t mode, int flags);
int __semihost_change_owner(const struct host_name *name, uid_t owner, gid_t group, int flags);
int __semihost_change_times(const struct host_name *name, const struct timespec times[2],
                            int flags);
int __semihost_hard_link(const struct host_name *from, const struct host_name *to, int flags);
int __semihost_symbolic_link(const char *target, const struct host_name *name);
long __semihost_read_link(const struct host_name *name, char *target, size_t size);
/* The caller frees `path`, with __semihost_release. */
int __semihost_real_path(const struct host_name *name, char **path);
int __semihost_make_fifo(const struct host_name *name, mode_t mode);

/* Gives the id of the process, by which the second waits for it and gives its wait status. */
int __semihost_start_command(const struct host_command *command);
int __semihost_wait_command(int process);
/* As waitpid and kill, with Linux's numbers for signals. The first may take waitid's options. The
 * second gives 1 if the program is among those to be signalled, which it must see to itself. */
int __semihost_wait_child(int process, int *status, int options, bool as_waitid);
int __semihost_signal_child(int process, int number);
/* For whatever can start a child: it replaces a default in libc/signal/kill.c. */
#define LINK_CHILDREN __asm__(".global __semihost_wait_child")
enum host_grouping { HOST_GETPGID, HOST_GETSID, HOST_SETPGID, HOST_SETSID };
int __semihost_grouping(enum host_grouping call, int process, int group);

/* As sem_open, which gives a number here, and the rest of its family. */
int __semihost_open_semaphore(const char *name, int flags, mode_t mode, unsigned value);
int __semihost_unlink_semaphore(const char *name);
enum host_use { HOST_SEM_CLOSE, HOST_SEM_POST, HOST_SEM_TRYWAIT, HOST_SEM_GETVALUE };
int __semihost_use_semaphore(int semaphore, enum host_use use);

/* As iconv_open, which gives a number here, and the rest of its family. With no `in`, the last ends
 * the text. */
int __semihost_open_converter(const char *to, const char *from);
int __semihost_close_converter(long converter);
int __semihost_reset_converter(long converter);
struct host_buffer {
    char *next;
    size_t left;
};
long __semihost_convert(long converter, struct host_buffer *in, struct host_buffer *out);

enum host_id {
    HOST_USER,
    HOST_EFFECTIVE_USER,
    HOST_GROUP,
    HOST_EFFECTIVE_GROUP,
    HOST_PROCESS,
    HOST_PARENT,
    HOST_PROCESS_GROUP,
};
int __semihost_id(enum host_id which);
/* Gives how many there are, even if that is more than `room`. */
int __semihost_groups(gid_t *groups, size_t room);
/* By `name`, or if that is null by `user`. The texts go in `room`. -ENOENT if there is none. */
int __semihost_find_user(const char *name, uid_t user, struct passwd *entry, char *room,
                         size_t size);
int __semihost_find_group(const char *name, gid_t group, struct group *entry, char *room,
                          size_t size);
/* Gives the old mask. */
int __semihost_umask(mode_t mask);
struct host_limit {
    uint64_t soft, hard;
};
/* Sets it too, unless `wanted` is null. The limit that is set binds only commands. */
int __semihost_limit(int resource, const struct host_limit *wanted, struct host_limit *old);
int __semihost_system_name(struct utsname *name);
int __semihost_usage(bool of_children, struct rusage *usage);

#endif
