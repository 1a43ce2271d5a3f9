/* The four functions by which a stream reaches its descriptor. newlib keeps them in one object, so
 * a program that only prints would link all the code for reading, seeking and closing too. Here
 * that code is referred to weakly, and is brought in by the functions that can lead to it. */
#include <reent.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/call.h"

#pragma weak _close_r
#pragma weak __semihost_prepare_to_append

typedef _READ_WRITE_RETURN_TYPE count;
typedef _READ_WRITE_BUFSIZE_TYPE length;
typedef count reader(struct _reent *reent, void *stream, char *data, length size);
typedef _fpos_t seeker(struct _reent *reent, void *stream, _fpos_t offset, int whence);

reader __wrap___sread, __real___sread __attribute__((weak));
seeker __wrap___sseek, __real___sseek __attribute__((weak));
count __wrap___swrite(struct _reent *reent, FILE *stream, const char *data, length size);
int __wrap___sclose(struct _reent *reent, FILE *stream);

OVERRIDABLE count __wrap___sread(struct _reent *reent, void *stream, char *data, length size) {
    return __real___sread(reent, stream, data, size);
}

/* Without any reading, only an fflush after ungetc comes here. */
OVERRIDABLE _fpos_t __wrap___sseek(struct _reent *reent, void *stream, _fpos_t offset, int whence) {
    return __real___sseek ? __real___sseek(reent, stream, offset, whence)
                          : __semihost_result(-ESPIPE);
}

OVERRIDABLE count __wrap___swrite(struct _reent *reent, FILE *stream, const char *data,
                                  length size) {
    if ((stream->_flags & __SAPP) && __semihost_prepare_to_append)
        __semihost_prepare_to_append(reent, stream->_file);
    stream->_flags &= ~__SOFF;
    return _write_r(reent, stream->_file, data, size);
}

/* In newlib before 4.3 each task has standard streams of its own, which are closed when it is
 * deleted. That is done by another task, and must leave the descriptors that they all share. */
OVERRIDABLE int __wrap___sclose(struct _reent *reent, FILE *stream) {
    return reent != _REENT && stream->_file <= STDERR_FILENO ? 0 : _close_r(reent, stream->_file);
}
