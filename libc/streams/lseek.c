#include "libc/streams/streams.h"

LINK_INHERITED;

OVERRIDABLE off_t lseek(int fd, off_t offset, int whence) {
    return _lseek_r(_REENT, fd, offset, whence);
}
