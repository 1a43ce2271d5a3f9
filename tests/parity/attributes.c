// Kinds, links, owners, permissions and times, by name and by descriptor.
// needs: service
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>
#include <utime.h>

#include "put.h"

static void describe(const char *name) {
    struct stat status = {0};
    SHOW(lstat(name, &status));
    printf("%s %o %d %ld %d %ld.%09ld %ld.%09ld\n", name, (unsigned)status.st_mode,
           (int)status.st_nlink, (long)status.st_size,
           status.st_uid == geteuid() && status.st_gid == getegid(), (long)status.st_atim.tv_sec,
           status.st_atim.tv_nsec, (long)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

static void times(int fd) {
    SHOW(utimensat(AT_FDCWD, "link", (struct timespec[]){{1, 2}, {3, 999999999}}, 0));
    describe("f");
    SHOW(futimens(fd, (struct timespec[]){{9, UTIME_OMIT}, {4, 5}}));
    describe("hard");
    SHOW(utimes("f", (struct timeval[]){{6, 7}, {8, 9}}));
    describe("f");
    SHOW(futimes(fd, (struct timeval[]){{10, 0}, {11, 1000000}}));
    SHOW(futimesat(AT_FDCWD, "f", (struct timeval[]){{12, 0}, {13, 0}}));
    SHOW(lutimes("link", (struct timeval[]){{14, 0}, {15, 0}}));
    describe("link");
    describe("f");
    SHOW(futimens(fd, (struct timespec[]){{0, -5}, {0, 0}}));
    SHOW(utime("missing", NULL));
    struct stat status = {0};
    SHOW(utime("f", NULL) + stat("f", &status));
    SHOW(status.st_mtime > 1000000000 && status.st_ctime == status.st_mtime);
}

static void identities(int fd) {
    struct stat f = {0}, hard = {0}, link = {0}, other = {0}, null = {0};
    SHOW(fstat(fd, &f) + stat("hard", &hard) + lstat("link", &link) + stat("/proc", &other));
    SHOW(f.st_ino == hard.st_ino && f.st_ino != link.st_ino && f.st_dev == link.st_dev);
    SHOW(f.st_dev != other.st_dev && stat("/dev/null", &null) == 0 && S_ISCHR(null.st_mode));
    SHOW(null.st_rdev);
    DIR *here = opendir(".");
    for (struct dirent *entry; (entry = readdir(here));)
        if (strcmp(entry->d_name, "link") == 0)
            SHOW(entry->d_ino == link.st_ino && entry->d_type == DT_LNK);
    SHOW(closedir(here));
}

int main(void) {
    umask(022);
    put("f", "12345");
    int fd = open("f", O_RDONLY);
    SHOW(link("f", "hard") + symlink("f", "link"));
    SHOW(link("f", "hard"));
    SHOW(link("f", "/proc/f"));
    SHOW(access("f", X_OK));
    SHOW(chmod("link", 04750) + access("f", X_OK) + eaccess("f", R_OK) + euidaccess("f", R_OK));
    SHOW(fchmodat(AT_FDCWD, "missing", 0, 0));
    SHOW(fchmod(99, 0));
    times(fd);
    SHOW(chown("f", (uid_t)-1, getgid()) + lchown("link", getuid(), (gid_t)-1));
    SHOW(fchownat(AT_FDCWD, "f", getuid(), getgid(), AT_REMOVEDIR));
    SHOW(fchown(fd, 12, 34)); // Only root may.
    struct stat status = {0};
    SHOW(fstatat(fd, "", &status, AT_EMPTY_PATH) + (status.st_uid == 12) + (status.st_gid == 34));
    identities(fd);
    return 0;
}
