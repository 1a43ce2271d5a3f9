/* Which programs that open no file get the service.
 *
 * The service takes 800 bytes, which would make a program that only prints larger than it is with
 * rdimon. Such a program can do without it, unless it reads or seeks a standard stream, names a
 * descriptor, or asks why a write has failed. _read, _write and _lseek cannot bring it in for those
 * cases, since stdio links them into every program. So this file replaces the functions that a
 * program must call in order to do any of that. Each does what newlib's does, and names what the
 * linker is to add.
 *
 * The linker takes whole members of a library. So this file is compiled once for each MEMBER_, and
 * a program gets only those that it calls. */
#include <errno.h>
#include <reent.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/descriptor/table.h"

__asm__(".global __semihost_served");

/* Functions that take a descriptor from the program. */

#ifdef MEMBER_close
#define TAKES_DESCRIPTOR
OVERRIDABLE int close(int fd) {
    return _close_r(_REENT, fd);
}
#endif

#ifdef MEMBER_fstat
#define TAKES_DESCRIPTOR
OVERRIDABLE int fstat(int fd, struct stat *status) {
    return _fstat_r(_REENT, fd, status);
}
#endif

#ifdef MEMBER_lseek
#define TAKES_DESCRIPTOR
OVERRIDABLE off_t lseek(int fd, off_t offset, int whence) {
    return _lseek_r(_REENT, fd, offset, whence);
}
#endif

#ifdef MEMBER_read
#define TAKES_DESCRIPTOR
OVERRIDABLE _READ_WRITE_RETURN_TYPE read(int fd, void *data, size_t size) {
    return _read_r(_REENT, fd, data, size);
}
#endif

#ifdef MEMBER_write
#define TAKES_DESCRIPTOR
OVERRIDABLE _READ_WRITE_RETURN_TYPE write(int fd, const void *data, size_t size) {
    return _write_r(_REENT, fd, data, size);
}
#endif

#ifdef MEMBER_fdopen
#define TAKES_DESCRIPTOR
OVERRIDABLE FILE *fdopen(int fd, const char *mode) {
    return _fdopen_r(_REENT, fd, mode);
}
#endif

#ifdef MEMBER_vdprintf
#define TAKES_DESCRIPTOR
OVERRIDABLE int vdprintf(int fd, const char *format, va_list arguments) {
    return _vdprintf_r(_REENT, fd, format, arguments);
}
#endif

#ifdef MEMBER_dprintf
#define TAKES_DESCRIPTOR
__typeof__(_vdprintf_r) __real__vdprintf_r, __wrap__vdprintf_r;

OVERRIDABLE int __wrap__vdprintf_r(struct _reent *reent, int fd, const char *format,
                                   va_list arguments) {
    return __real__vdprintf_r(reent, fd, format, arguments);
}
#endif

#ifdef MEMBER_readv /* For files/readv.c, which calls _read and _write. */
#define TAKES_DESCRIPTOR
__asm__(".global __semihost_takes_descriptors\n.set __semihost_takes_descriptors, 0");
#endif

#ifdef TAKES_DESCRIPTOR
LINK_INHERITED;
#endif

/* Functions that seek a stream. */

#ifdef MEMBER_fseeko
OVERRIDABLE int fseeko(FILE *stream, off_t offset, int whence) {
    return _fseeko_r(_REENT, stream, offset, whence);
}
#endif

#ifdef MEMBER_ftello
OVERRIDABLE off_t ftello(FILE *stream) {
    return _ftello_r(_REENT, stream);
}
#endif

#ifdef MEMBER_fseek /* fsetpos and rewind come through this too. */
#define SEEKS
__typeof__(_fseeko_r) __real__fseeko_r, __wrap__fseeko_r;

OVERRIDABLE int __wrap__fseeko_r(struct _reent *reent, FILE *stream, off_t offset, int whence) {
    return __real__fseeko_r(reent, stream, offset, whence);
}
#endif

#ifdef MEMBER_ftell /* And fgetpos through this. */
#define SEEKS
__typeof__(_ftello_r) __real__ftello_r, __wrap__ftello_r;

OVERRIDABLE off_t __wrap__ftello_r(struct _reent *reent, FILE *stream) {
    return __real__ftello_r(reent, stream);
}
#endif

#ifdef SEEKS
LINK_SEEKING;
#endif

/* For stdio/refill.c. A program that reads must not take an error on its input for the end. See
 * stdio/descriptor_hooks.c for the other two. */
#ifdef MEMBER_refill
__asm__(".global __semihost_reads_streams, _read_r, _lseek_r\n.set __semihost_reads_streams, 0");
#endif

/* strerror and perror both refer to this hook, which is for numbers that newlib does not know.
 * Unless the program has words for one, newlib would give an empty string. */
#ifdef MEMBER_strerror
char *__real__user_strerror(int number, int internal, int *error);
char *__wrap__user_strerror(int number, int internal, int *error);

#define UNKNOWN "Unknown error "

OVERRIDABLE char *__wrap__user_strerror(int number, int internal, int *error) {
    static char text[sizeof UNKNOWN "-2147483648"];
    char *own = __real__user_strerror(number, internal, error);
    if (own)
        return own;
    if (error != &errno) /* It is the result of strerror_r. */
        *error = EINVAL;
    char *start = text + sizeof text - 1;
    unsigned rest = number < 0 ? -(unsigned)number : (unsigned)number;
    do
        *--start = (char)('0' + rest % 10);
    while (rest /= 10);
    if (number < 0)
        *--start = '-';
    for (size_t left = sizeof UNKNOWN - 1; left;)
        *--start = UNKNOWN[--left];
    return start;
}
#endif
