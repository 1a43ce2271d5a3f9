#include <reent.h>

#include "libc/stdio/gather.h"

void __sinit(struct _reent *reent);

/* Before newlib 4.3, stdout and stderr are stand-ins until stdio is first used. */
extern const struct __sFILE_fake __sf_fake_stdout __attribute__((weak));
extern const struct __sFILE_fake __sf_fake_stderr __attribute__((weak));

FILE *__semihost_unbuffered(FILE *stream) {
    if (!stream->_flags) {
        __sinit(_REENT);
        if (stream == (FILE *)&__sf_fake_stdout)
            stream = stdout;
        else if (stream == (FILE *)&__sf_fake_stderr)
            stream = stderr;
    }
    /* A stream that was last read must be turned round by newlib. */
    return (stream->_flags & (__SNBF | __SRD)) == __SNBF ? stream : NULL;
}

size_t __semihost_write_through(FILE *stream, const char *data, size_t size) {
    size_t done = 0;
    while (done < size) {
        int count = stream->_write(_REENT, stream->_cookie, data + done, size - done);
        if (count <= 0) {
            stream->_flags |= __SERR;
            break;
        }
        done += count;
    }
    return done;
}
