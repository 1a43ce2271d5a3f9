// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <unistd.h>

#include "put.h"

// With no limit, the result is -1 and errno stays as it is.
#define LIMIT(call) (errno = EBUSY, show(#call, call))

int main(void) {
    put("file", "");
    int file = open("file", O_RDONLY), ends[2];
    SHOW(pipe(ends));
    LIMIT(pathconf(".", _PC_NAME_MAX));
    LIMIT(pathconf("/", _PC_PATH_MAX));
    LIMIT(pathconf("file", _PC_LINK_MAX));
    LIMIT(pathconf("file", _PC_NO_TRUNC));
    LIMIT(pathconf("file", _PC_CHOWN_RESTRICTED));
    LIMIT(pathconf(".", _PC_2_SYMLINKS));
    LIMIT(pathconf(".", _PC_SYMLINK_MAX));
    LIMIT(pathconf(".", _PC_REC_XFER_ALIGN));
    LIMIT(pathconf(".", _PC_FILESIZEBITS) >= 32);
    LIMIT(fpathconf(file, _PC_NAME_MAX));
    LIMIT(fpathconf(ends[0], _PC_PIPE_BUF));
    LIMIT(fpathconf(0, _PC_MAX_CANON));
    LIMIT(fpathconf(0, _PC_VDISABLE));
    SHOW(pathconf("missing", _PC_NAME_MAX));
    SHOW(pathconf("file/below", _PC_NAME_MAX));
    SHOW(pathconf("", _PC_NAME_MAX));
    SHOW(pathconf(".", 1000));
    SHOW(fpathconf(77, _PC_NAME_MAX));
}
