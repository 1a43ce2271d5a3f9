#include "libc/streams/streams.h"

LINK_INHERITED;

OVERRIDABLE int close(int fd) {
    return _close_r(_REENT, fd);
}
