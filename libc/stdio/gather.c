#include <reent.h>

#include "libc/stdio/gather.h"

void __sinit(struct _reent *reent);

/* Before newlib 4.3, stdout and stderr are stand-ins until stdio is first used. */
extern const struct __sFILE_fake __sf_fake_stdout __attribute__((weak));
extern const struct __sFILE_fake __sf_fake_stderr __attribute__((weak));

FILE *__semihost_gather(struct gather *gather, FILE *stream) {
    if (!stream->_flags) {
        __sinit(_REENT);
        if (stream == (FILE *)&__sf_fake_stdout)
            stream = stdout;
        else if (stream == (FILE *)&__sf_fake_stderr)
            stream = stderr;
    }
    gather->original = NULL;
    /* A stream that was last read must be turned round by newlib, not by way of a copy. */
    if ((stream->_flags & (__SNBF | __SRD)) != __SNBF)
        return stream;
    gather->original = stream;
    FILE *copy = &gather->copy;
    *copy = *stream; /* NOLINT(misc-non-copyable-objects) */
    copy->_flags = (short)((copy->_flags & ~__SNBF) | __SWR);
    copy->_bf._base = copy->_p = gather->bytes;
    copy->_bf._size = copy->_w = sizeof gather->bytes;
    copy->_lbfsize = 0;
    return copy;
}

bool __semihost_scatter(struct gather *gather) {
    if (!gather->original)
        return true;
    bool written = fflush(&gather->copy) == 0;
    gather->original->_flags |= gather->copy._flags & __SERR;
    return written;
}
