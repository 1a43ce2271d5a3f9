/* A terminal's settings and its name. */
#include <limits.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "handlers.h"

_Static_assert(TCGETS == 0x5401, "the library's requests go as they are");

int64_t serve_terminal(struct call *call) {
    struct service_terminal settings;
    int request = number_at(call, 0);
    switch (request) {
    case TCGETS:
        return ioctl(call->fd, request, &settings) != 0
                   ? -1
                   : answer_with(call, &settings, sizeof settings);
    case TCSETS:
    case TCSETSW:
    case TCSETSF:
        return take_bytes(call, &settings, sizeof settings) ? ioctl(call->fd, request, &settings)
                                                            : -1;
    case TCSBRK:
    case TCXONC:
    case TCFLSH:
        return ioctl(call->fd, request, number_at(call, 1));
    default:
        return refuse(EINVAL);
    }
}

int64_t serve_ttyname(struct call *call) {
    char name[PATH_MAX];
    int error = ttyname_r(call->fd, name, sizeof name);
    return error ? refuse(error) : answer_with_path(call, strdup(name));
}
