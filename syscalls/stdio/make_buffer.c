/* Gives a stream its buffer, without the two calls to the host that newlib would make. */
#include <stdlib.h>

#include "syscalls/file/file.h"
#include "syscalls/stdio/buffer.h"

#pragma weak __semihost_choose_buffer
#pragma weak __semihost_buffer_stdout

/* Decides on line buffering too. The console has it even when redirected, so that a test that hangs
 * has shown its last line, and so that reading flushes a prompt. */
static size_t choose(FILE *stream) {
    struct open_file *file = __semihost_enter(stream->_file);
    size_t size = BUFSIZ;
    if (file && can_seek(file)) {
        if (__semihost_choose_buffer)
            size = __semihost_choose_buffer(stream);
    } else if (__semihost_buffer_stdout && stream->_file == 1) {
        size = __semihost_buffer_stdout(stream);
    } else if (file) {
        stream->_flags |= __SLBF;
    }
    semihost_unlock();
    return size;
}

void __wrap___smakebuf_r(struct _reent *reent, FILE *stream) {
    size_t size = stream->_flags & __SNBF ? 1 : choose(stream);
    if (!size)
        return;
    unsigned char *buffer = size > 1 ? _malloc_r(reent, size) : NULL;
    if (buffer) {
        stream->_flags |= __SMBF;
    } else {
        /* One byte is still needed. newlib's own, _nbuf, lies elsewhere in nano. This one is free
         * in both: an unbuffered stream has no block size, and in nano it is the unused _lb._size. */
        stream->_flags = (short)((stream->_flags & ~__SLBF) | __SNBF);
        buffer = (unsigned char *)&stream->_blksize;
        size = 1;
    }
    stream->_bf._base = stream->_p = buffer;
    stream->_bf._size = (int)size;
}
