/* The calls that only the service can make, under a host that has none. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <unistd.h>
#include <utime.h>

#include "check.h"

#define LACKS(call) CHECK((errno = 0, (call)) == -1 && errno == ENOSYS)

int main(void) {
    char text[8];
    struct stat status;
    int fd = open("f", O_RDWR | O_CREAT, 0644), here = dirfd(opendir(".")), ends[2];
    LACKS(chmod("f", 0));
    LACKS(fchmod(fd, 0));
    LACKS(chown("f", 0, 0));
    LACKS(utime("f", NULL));
    LACKS(futimens(fd, NULL));
    LACKS(link("f", "g"));
    LACKS(symlink("f", "g"));
    LACKS(readlink("f", text, sizeof text));
    LACKS(realpath("f", NULL) ? 0 : -1);
    LACKS(mkfifo("g", 0600));
    LACKS(getuid() == (uid_t)-1 ? -1 : 0);
    LACKS(getgroups(0, NULL));
    LACKS(umask(0) == 022 ? -1 : 0);
    LACKS(statvfs(".", &(struct statvfs){0}));
    LACKS(uname(&(struct utsname){0}));
    LACKS(getrusage(RUSAGE_SELF, &(struct rusage){0}));
    LACKS(fdopendir(here) ? 0 : -1);
    LACKS(fchdir(here));
    LACKS(openat(here, "f", O_RDONLY));
    LACKS(unlinkat(here, "f", 0));
    LACKS(renameat(AT_FDCWD, "f", here, "g"));
    LACKS(flock(fd, LOCK_EX));
    LACKS(lockf(fd, F_LOCK, 0));
    LACKS(pipe(ends));
    LACKS(popen("touch g", "r") ? 0 : -1);
    LACKS(poll(&(struct pollfd){fd, POLLIN, 0}, 1, 0));
    CHECK(fcntl(fd, F_SETLK, &(struct flock){.l_type = F_WRLCK}) == -1 && errno == ENOLCK);
    CHECK(lseek(0, 0, SEEK_CUR) == -1 && errno == ESPIPE);

    CHECK(fstatat(AT_FDCWD, "f", &status, 0) == 0 && S_ISREG(status.st_mode));
    CHECK(openat(here, "/dev/null", O_RDONLY) > 0 && unlinkat(AT_FDCWD, "f", 0) == 0);
    CHECK(select(0, NULL, NULL, NULL, &(struct timeval){0, 1000}) == 0);
    return 0;
}
