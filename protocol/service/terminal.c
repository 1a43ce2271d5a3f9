/* A terminal's settings and its name. */
#include "protocol/service/ask.h"

_Static_assert(sizeof(struct service_terminal) == HOST_TERMINAL_BYTES, "it goes as it is");

int __semihost_control_terminal(struct host_file *file, int request, int argument,
                                const void *wanted, void *present) {
    return (int)ASK(SERVICE_TERMINAL, .file = file, .numbers = {request, argument},
                    .last = {wanted, wanted ? HOST_TERMINAL_BYTES : 0}, .answer = present,
                    .room = present ? HOST_TERMINAL_BYTES : 0);
}

int __semihost_terminal_name(struct host_file *file, char *name, size_t room) {
    long size = ASK(SERVICE_TTYNAME, .file = file, .answer = name, .room = room);
    return size < 0 ? (int)size : (size_t)size > room ? -ERANGE : 0;
}
