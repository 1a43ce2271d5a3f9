#include "libc/streams/streams.h"

LINK_INHERITED;

OVERRIDABLE _READ_WRITE_RETURN_TYPE read(int fd, void *data, size_t size) {
    return _read_r(_REENT, fd, data, size);
}
