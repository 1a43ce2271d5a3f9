#include "isolation.h"

#include <errno.h>
#include <stddef.h>

#ifdef __linux__

#include <fcntl.h>
#include <net/if.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/socket.h>
#include <unistd.h>

#include "host/common/support.h"

static bool write_setting(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    bool written = file && fputs(text, file) >= 0;
    return file && fclose(file) == 0 && written;
}

static bool map_to_itself(const char *path, unsigned id) {
    char *line = text_of("%u %u 1", id, id);
    bool written = write_setting(path, line);
    free(line);
    return written;
}

/* An ordinary user may make other namespaces only from inside one of these. */
static bool enter_user_namespace(void) {
    unsigned user = geteuid(), group = getegid();
    return unshare(CLONE_NEWUSER) == 0 && write_setting("/proc/self/setgroups", "deny") &&
           map_to_itself("/proc/self/uid_map", user) && map_to_itself("/proc/self/gid_map", group);
}

static bool start_loopback(void) {
    struct ifreq request = {.ifr_name = "lo", .ifr_flags = IFF_UP};
    int any = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    return any >= 0 && ioctl(any, SIOCSIFFLAGS, &request) == 0 && close(any) == 0;
}

bool leave_network(void) {
    if (unshare(CLONE_NEWNET) != 0 && !(enter_user_namespace() && unshare(CLONE_NEWNET) == 0))
        return false;
    return start_loopback();
}

/* A file system that has been unmounted lasts for as long as a descriptor leads into it. It covers
 * /tmp for only a moment, and no other process sees that. */
char *vanishing_folder(void) {
    if (unshare(CLONE_NEWNS) != 0 || mount("", "/", "", MS_REC | MS_SLAVE, NULL) != 0 ||
        mount("semihost", "/tmp", "tmpfs", 0, NULL) != 0)
        return NULL;
    int folder = open("/tmp", O_RDONLY);
    return umount2("/tmp", MNT_DETACH) == 0 && folder >= 0 ? text_of("/proc/self/fd/%d", folder)
                                                           : NULL;
}

#else

bool leave_network(void) {
    errno = ENOSYS;
    return false;
}

char *vanishing_folder(void) {
    return NULL;
}

#endif
