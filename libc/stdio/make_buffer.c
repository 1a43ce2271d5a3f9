/* Gives a stream its buffer, without the two calls to the host that newlib would make. */
#include <stdlib.h>

#include "libc/stdio/buffer.h"
#include "syscalls/file/file.h"

#pragma weak __semihost_choose_buffer

/* Decides on line buffering too. The console has it even when redirected, so that a test that hangs
 * has shown its last line, and so that reading flushes a prompt. */
static size_t choose(FILE *stream) {
    struct open_file *file = __semihost_enter(stream->_file);
    size_t size = BUFSIZ;
    struct host_file *named = file && !is_console(file) ? &as_named(file)->host : NULL;
    if (file && (!named || host_is_interactive(named)))
        stream->_flags |= __SLBF;
    if (!LEAN && file && __semihost_choose_buffer)
        size = __semihost_choose_buffer(stream, named && named->seekable);
    __semihost_unlock();
    return size;
}

void __wrap___smakebuf_r(struct _reent *reent, FILE *stream) {
    unsigned char *buffer = NULL;
    size_t size = 0;
    if (!(stream->_flags & __SNBF)) {
        size = choose(stream);
        if (!size)
            return;
        buffer = _malloc_r(reent, size);
    }
    if (buffer) {
        stream->_flags |= __SMBF;
    } else {
        /* An unbuffered stream still needs one byte. newlib keeps _nbuf for that, but the field
         * lies elsewhere in nano, and this code serves both. So the byte is taken from _blksize,
         * which such a stream does not use. In nano that place is _lb._size, which none uses. */
        stream->_flags = (short)((stream->_flags & ~__SLBF) | __SNBF);
        buffer = (unsigned char *)&stream->_blksize;
        size = 1;
    }
    stream->_bf._base = stream->_p = buffer;
    stream->_bf._size = (int)size;
}
