#include "libc/coverage/lock.h"

#include <fcntl.h>
#include <string.h>

#include "protocol/service/wire.h"
#include "syscalls/call.h"

enum { FLAGS = O_WRONLY | O_CREAT | O_APPEND, MODE = 0666 };

#if LEAN
/* The lean link has no client for the service, and no operation can lock. But the service is there
 * under semihost-run, and these three calls need little: see docs/service.md. */
static int ask(enum service_call call, int handle, int number, const char *name) {
    static intptr_t requests, replies, payload;
    static uint16_t serial;
    if (!requests) { /* Neither mode creates a file, whatever the host. */
        replies = semihost_sys_open(SERVICE_PATH(SERVICE_REPLIES), SEMIHOST_MODE_RB);
        payload = semihost_sys_open(SERVICE_PATH(SERVICE_PAYLOAD), SEMIHOST_MODE_R_PLUS_B);
        requests = semihost_sys_open(SERVICE_PATH(SERVICE_REQUESTS), SEMIHOST_MODE_R_PLUS_B);
    }
    struct service_reply reply;
    struct service_request request = {.numbers = {number, MODE, -1},
                                      .size = name ? strlen(name) + 1 : 0,
                                      .handle = (int16_t)handle,
                                      .call = call,
                                      .long_size = sizeof(long),
                                      .tag = (uint32_t)SERVICE_SIGNATURE << 16 | ++serial};
    if (replies == -1 || payload == -1 || requests == -1 ||
        (name && semihost_sys_write(payload, name, request.size)) ||
        semihost_sys_write(requests, &request, sizeof request) ||
        semihost_sys_read(replies, &reply, sizeof reply))
        return -1;
    return (int)reply.result;
}

int __semihost_lock_counts(const char *name) {
    int handle = ask(SERVICE_OPEN, SERVICE_NO_HANDLE, FLAGS, name);
    if (handle >= 0)
        ask(SERVICE_FLOCK, handle, LOCK_EX, NULL);
    return handle;
}

void __semihost_unlock_counts(int lock) {
    if (lock >= 0)
        ask(SERVICE_CLOSE, lock, true, NULL);
}
#else
int __semihost_lock_counts(const char *name) {
    int fd = _open(name, FLAGS, MODE);
    if (fd >= 0)
        flock(fd, LOCK_EX);
    return fd;
}

void __semihost_unlock_counts(int lock) {
    if (lock >= 0)
        _close(lock);
}
#endif
