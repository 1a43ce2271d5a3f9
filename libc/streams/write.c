#include "libc/streams/streams.h"

LINK_INHERITED;

OVERRIDABLE _READ_WRITE_RETURN_TYPE write(int fd, const void *data, size_t size) {
    return _write_r(_REENT, fd, data, size);
}
