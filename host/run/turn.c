#include "turn.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support.h"

static const char *skip(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : text;
}

/* One spelling for a port of this computer, and for a device. The result is on the heap. */
static char *identity_of(const char *target) {
    char *device = realpath(target, NULL);
    if (device)
        return device;
    const char *address = skip(skip(skip(target, "tcp:"), "tcp4:"), "tcp6:");
    const char *port = skip(skip(skip(address, "localhost"), "127.0.0.1"), "[::1]");
    return text_of("%s", *port == ':' ? port : address);
}

/* FNV-1a. */
static uint64_t hash_of(const char *text) {
    uint64_t hash = 14695981039346656037U;
    for (; *text; text++)
        hash = (hash ^ (uint8_t)*text) * 1099511628211U;
    return hash;
}

/* The file is not under TMPDIR, because all users of the board must find the same one. Linux may
 * refuse O_CREAT on another user's file there, so that is tried only if there is none. */
static int open_lock(const char *path) {
    int flags = O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK;
    int fd = open(path, flags | O_CREAT | O_EXCL, 0444);
    if (fd >= 0)
        fchmod(fd, 0444);
    return fd < 0 && errno == EEXIST ? open(path, flags) : fd;
}

void wait_for_turn(const char *target) {
    char *identity = identity_of(target);
    char *path = text_of("/tmp/semihost-run-%016" PRIx64 ".lock", hash_of(identity));
    int fd = open_lock(path);
    while (fd < 0 || flock(fd, LOCK_EX) != 0)
        if (fd < 0 || errno != EINTR)
            fail("cannot lock %s: %s", path, strerror(errno));
    free(path);
    free(identity);
}
