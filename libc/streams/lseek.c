#include "libc/streams/streams.h"

OVERRIDABLE off_t lseek(int fd, off_t offset, int whence) {
    return _lseek_r(_REENT, fd, offset, whence);
}
