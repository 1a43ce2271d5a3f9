/* The descriptors that the caller of semihost-run has passed on, besides the standard three. */
#include "protocol/service/ask.h"

RECORD_FACT("inherits");

int __semihost_next_inherited(int lowest, struct host_file *file, int *flags) {
    struct service_inherited found;
    int fd = (int)ASK(SERVICE_INHERIT, .numbers = {lowest}, .answer = &found, .room = sizeof found);
    if (fd < 0)
        return fd;
    *file = (struct host_file){.seekable = found.seekable,
                               .interactive = found.terminal,
                               .offset = HOST_KEEPS_OFFSET,
                               .number = (int16_t)found.handle};
    *flags = found.flags;
    return fd;
}
