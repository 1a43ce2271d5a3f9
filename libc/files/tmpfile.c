/* newlib's tmpfile creates a file and then removes it, so a run that is killed in between leaves it
 * behind. Where the host can make a file that never has a name, that is done instead. */
#include <stdio.h>

#include "syscalls/call.h"

/* This is in the same object as newlib's tmpfile, so it is missing if the program has its own. */
#pragma weak _tmpfile_r

FILE *__real_tmpfile(void);
FILE *__wrap_tmpfile(void);

OVERRIDABLE FILE *__wrap_tmpfile(void) {
    if (!_tmpfile_r)
        return __real_tmpfile();
    int saved_errno = errno;
    int fd = _open(P_tmpdir, O_RDWR | O_EXCL | HOST_O_NAMELESS, 0600);
    errno = saved_errno;
    if (fd < 0)
        return __real_tmpfile();
    FILE *stream = fdopen(fd, "wb+");
    if (!stream)
        _close(fd);
    return stream;
}
