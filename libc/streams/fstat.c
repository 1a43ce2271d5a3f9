#include "libc/streams/streams.h"

LINK_INHERITED;

OVERRIDABLE int fstat(int fd, struct stat *status) {
    return _fstat_r(_REENT, fd, status);
}
