/* The functions that newlib and its users expect of a board, where its headers omit them. */
#ifndef SEMIHOST_HOOKS_H
#define SEMIHOST_HOOKS_H

#include <stddef.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/times.h>
#include <sys/types.h>

/* Marks all that a program may define for itself instead. */
#define OVERRIDABLE __attribute__((weak))

/* A plain call would bring the code of another feature into every program that has the caller. So
 * the caller's file has a default with this mark. It gives way if the feature is linked anyway. */
#define UNLESS_LINKED __attribute__((weak))

/* Gives a wrapper the second name that libc/threads/wraps/ calls it by. */
#define UNDER_THREADS_TOO(name)                                                                    \
    __typeof__(__wrap_##name) __semihost_wrapped_##name                                            \
        __attribute__((weak, alias("__wrap_" #name)))

int _open(const char *name, int flags, ...);
int _close(int fd);
ssize_t _read(int fd, void *data, size_t size);
ssize_t _write(int fd, const void *data, size_t size);
off_t _lseek(int fd, off_t offset, int whence);
int _fstat(int fd, struct stat *status);
int _stat(const char *name, struct stat *status);
int _isatty(int fd);
int _fcntl(int fd, int command, int argument);
int _link(const char *from, const char *to);
int _unlink(const char *name);
int _rename(const char *from, const char *to);
int _mkdir(const char *name, mode_t mode);
int _system(const char *command);
int _kill(int pid, int number);
int _getpid(void);
int _fork(void);
int _execve(const char *name, char *const arguments[], char *const environment[]);
int _wait(int *status);
int _gettimeofday(struct timeval *now, void *zone);
clock_t _times(struct tms *usage);
int _getentropy(void *data, size_t size);
void *_sbrk(ptrdiff_t increment);
void _init(void);
void _fini(void);
void initialise_monitor_handles(void);

#endif
