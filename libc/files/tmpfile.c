/* newlib's tmpfile creates a file and then removes it, so a run that is killed in between leaves it
 * behind. Where the host can make a file that never has a name, that is done instead. */
#include <reent.h>
#include <stdio.h>

#include "syscalls/call.h"

static int open_and_remove(void) {
    char name[L_tmpnam];
    int fd;
    do {
        if (!tmpnam(name))
            return -1;
        fd = _open(name, O_RDWR | O_CREAT | O_EXCL, 0600);
    } while (fd < 0 && errno == EEXIST);
    if (fd >= 0)
        (void)remove(name);
    return fd;
}

OVERRIDABLE FILE *_tmpfile_r(struct _reent *reent) {
    (void)reent;
    int saved_errno = errno;
    int fd = _open(P_tmpdir, O_RDWR | O_EXCL | HOST_O_NAMELESS, 0600);
    errno = saved_errno;
    if (fd < 0)
        fd = open_and_remove();
    if (fd < 0)
        return NULL;
    FILE *stream = fdopen(fd, "wb+");
    if (!stream)
        _close(fd);
    return stream;
}

OVERRIDABLE FILE *tmpfile(void) {
    return _tmpfile_r(_REENT);
}
