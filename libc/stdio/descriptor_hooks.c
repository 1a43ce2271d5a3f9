/* The functions by which a stream reads, writes and seeks its descriptor, in place of newlib's. */
#include <reent.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "syscalls/descriptor/table.h"

/* Every stream is given all three, so a program that only prints would link the code for reading
 * and seeking too. So that is referred to weakly, and is brought in by whatever can lead to it. */
#pragma weak _read_r
#pragma weak _lseek_r

typedef _READ_WRITE_RETURN_TYPE count;
typedef _READ_WRITE_BUFSIZE_TYPE length;

count __wrap___sread(struct _reent *reent, FILE *stream, char *data, length size);
count __wrap___swrite(struct _reent *reent, FILE *stream, const char *data, length size);
_fpos_t __wrap___sseek(struct _reent *reent, FILE *stream, _fpos_t offset, int whence);

OVERRIDABLE count __wrap___sread(struct _reent *reent, FILE *stream, char *data, length size) {
    return _read_r(reent, stream->_file, data, size);
}

/* A stream that appends must seek to the end before each write. That takes a trap, and is needless
 * if the descriptor appends too. */
static bool descriptor_appends(int fd) {
    struct open_file *file = __semihost_enter(fd);
    bool appends = file && (file->flags & O_APPEND);
    __semihost_unlock();
    return appends;
}

/* On Linux, redirected output waits in the buffer, so a failure shows in fflush or fclose, and that
 * is where programs look for it. Here each line is written at once, and newlib would drop one that
 * fails. So it is put back, and fails again there. */
static void keep_line(FILE *stream, const char *data, length size) {
    unsigned char *start = stream->_bf._base;
    if ((stream->_flags & __SLBF) &&
        (uintptr_t)data - (uintptr_t)start < (size_t)stream->_bf._size) {
        stream->_p = (unsigned char *)memmove(start, data, size) + size;
        stream->_w = -(int)size;
    }
}

OVERRIDABLE count __wrap___swrite(struct _reent *reent, FILE *stream, const char *data,
                                  length size) {
    if ((stream->_flags & __SAPP) && _lseek_r && !descriptor_appends(stream->_file))
        _lseek_r(reent, stream->_file, 0, SEEK_END);
    count written = _write_r(reent, stream->_file, data, size);
    if (written < 0)
        keep_line(stream, data, size);
    return written;
}

/* newlib's would note the offset in the stream. Without that, stdio asks for it again, which for an
 * ordinary file takes no trap. With no code for seeking, only an fflush after ungetc comes here. */
OVERRIDABLE _fpos_t __wrap___sseek(struct _reent *reent, FILE *stream, _fpos_t offset, int whence) {
    return _lseek_r ? _lseek_r(reent, stream->_file, offset, whence) : __semihost_result(-ESPIPE);
}
