#include "turn.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/common/support.h"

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

/* Linux may refuse O_CREAT on another user's file in a shared folder, so that is tried only if
 * there is none. */
static int open_lock(const char *path) {
    int flags = O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK;
    int fd = open(path, flags | O_CREAT | O_EXCL, 0444);
    if (fd >= 0)
        fchmod(fd, 0444);
    return fd < 0 && errno == EEXIST ? open(path, flags) : fd;
}

/* The file is not under TMPDIR, because all users of the board must find the same one. Where none
 * can be made at all, the root folder is locked instead, and runs on all boards take turns. */
static int find_lock(uint64_t hash) {
    static const char *const folders[] = {"/tmp", "/dev/shm", "/var/tmp"};
    for (size_t i = 0; i < COUNT(folders); i++) {
        char *path = text_of("%s/semihost-run-%016" PRIx64 ".lock", folders[i], hash);
        int fd = open_lock(path);
        if (fd < 0 && access(path, F_OK) == 0) /* Others may be using it. */
            fail("cannot open %s, the lock of this board", path);
        free(path);
        if (fd >= 0)
            return fd;
    }
    return open("/", O_RDONLY | O_CLOEXEC);
}

void wait_for_turn(const char *target) {
    char *identity = identity_of(target);
    int fd = find_lock(hash_of(identity, strlen(identity)));
    while (fd < 0 || flock(fd, LOCK_EX) != 0)
        if (fd < 0 || errno != EINTR)
            fail("cannot lock %s: %s", identity, strerror(errno));
    free(identity);
}
