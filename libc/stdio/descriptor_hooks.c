/* The functions by which a stream reads, writes and seeks its descriptor, in place of newlib's. */
#include <reent.h>
#include <stdio.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/call.h"

/* Every stream is given all three, so a program that only prints would link the code for reading
 * and seeking too. So that is referred to weakly, and is brought in by whatever can lead to it. */
#pragma weak _read_r
#pragma weak _lseek_r
#pragma weak __semihost_prepare_to_append

typedef _READ_WRITE_RETURN_TYPE count;
typedef _READ_WRITE_BUFSIZE_TYPE length;

count __wrap___sread(struct _reent *reent, FILE *stream, char *data, length size);
count __wrap___swrite(struct _reent *reent, FILE *stream, const char *data, length size);
_fpos_t __wrap___sseek(struct _reent *reent, FILE *stream, _fpos_t offset, int whence);

OVERRIDABLE count __wrap___sread(struct _reent *reent, FILE *stream, char *data, length size) {
    return _read_r(reent, stream->_file, data, size);
}

/* On Linux, redirected output waits in the buffer, so a failure shows in fflush or fclose, and that
 * is where programs look for it. Here each line is written at once, and newlib would drop one that
 * fails. So it is put back, and fails again there. */
static __attribute__((noinline)) count write_or_keep(struct _reent *reent, FILE *stream,
                                                     const char *data, length size) {
    count written = _write_r(reent, stream->_file, data, size);
    unsigned char *start = stream->_bf._base;
    bool is_in_buffer = (uintptr_t)data - (uintptr_t)start < (size_t)stream->_bf._size;
    if (written >= 0 || !is_in_buffer || !(stream->_flags & __SLBF))
        return written;
    stream->_p = start + size;
    stream->_w = -(int)size;
    __semihost_copy(start, data, size);
    return -1;
}

OVERRIDABLE count __wrap___swrite(struct _reent *reent, FILE *stream, const char *data,
                                  length size) {
    if ((stream->_flags & __SAPP) && __semihost_prepare_to_append)
        __semihost_prepare_to_append(reent, stream->_file);
    return write_or_keep(reent, stream, data, size);
}

/* newlib's would note the offset in the stream. Without that, stdio asks for it again, which for an
 * ordinary file takes no trap. With no code for seeking, only an fflush after ungetc comes here. */
OVERRIDABLE _fpos_t __wrap___sseek(struct _reent *reent, FILE *stream, _fpos_t offset, int whence) {
    return _lseek_r ? _lseek_r(reent, stream->_file, offset, whence) : __semihost_result(-ESPIPE);
}
