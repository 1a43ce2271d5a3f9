#include "libc/streams/streams.h"

LINK_INHERITED;

__typeof__(fdopen) __real_fdopen, __wrap_fdopen;

OVERRIDABLE FILE *__wrap_fdopen(int fd, const char *mode) {
    return __real_fdopen(fd, mode);
}
