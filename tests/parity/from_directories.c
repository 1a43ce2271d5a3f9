// The *at calls, fchdir and long paths, with a directory that is moved meanwhile.
// needs: service
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

static int count(DIR *stream) {
    int entries = 0;
    while (readdir(stream))
        entries++;
    return entries;
}

static void long_paths(void) {
    static char name[5000], path[PATH_MAX];
    size_t top = strlen(getcwd(path, sizeof path));
    memset(name, 'n', 200);
    for (int depth = 0; depth < 3; depth++)
        SHOW(mkdir(name, 0777) + chdir(name));
    SHOW(strlen(getcwd(path, sizeof path)) - top);
    SHOW(strlen(realpath("../.", path)) - top);
    SHOW(getcwd(path, 300) ? 0 : -1);
    SHOW(symlink(memset(name, 't', 1000), "long") + readlink("long", path, sizeof path));
    SHOW(readlink("long", path, 10) + unlink("long"));
    SHOW(mkdir(memset(name, '/', sizeof name - 1), 0777));
}

int main(void) {
    struct stat status = {0};
    char text[16] = "";
    int top = open(".", O_RDONLY);
    SHOW(mkdirat(AT_FDCWD, "d", 0777));
    int d = open("d", O_RDONLY | O_DIRECTORY);
    SHOW(chdir("d") + renameat(top, "d", top, "moved"));
    put("here", "made after the move");
    int file = openat(d, "f", O_WRONLY | O_CREAT, 0600);
    SHOW(mkdirat(d, "sub", 0700) + mkfifoat(d, "fifo", 0600) + symlinkat("f", d, "s"));
    SHOW(readlinkat(d, "s", text, sizeof text) + text[0]);
    SHOW(readlinkat(d, "f", text, sizeof text));
    SHOW(linkat(d, "s", top, "followed", AT_SYMLINK_FOLLOW) + linkat(d, "s", d, "s2", 0));
    SHOW(fstatat(d, "s2", &status, AT_SYMLINK_NOFOLLOW) + S_ISLNK(status.st_mode));
    SHOW(fchmodat(d, "f", 0640, 0) + fstatat(top, "followed", &status, 0) + status.st_mode);
    SHOW(faccessat(d, "f", R_OK, AT_EACCESS));
    SHOW(openat(file, "x", O_RDONLY));
    SHOW(openat(77, "x", O_RDONLY));
    SHOW(close(openat(77, "/dev/null", O_RDONLY)));
    SHOW(fstatat(d, "", &status, 0));
    SHOW(unlinkat(d, "sub", 0));
    SHOW(unlinkat(d, "f", AT_REMOVEDIR));
    SHOW(unlinkat(d, "f", AT_SYMLINK_NOFOLLOW));
    SHOW(unlinkat(d, "sub", AT_REMOVEDIR) + unlinkat(d, "fifo", 0));
    SHOW(fchdir(file));
    SHOW(fdopendir(file) ? 0 : -1);
    SHOW(realpath("s/x", NULL) ? 0 : -1);

    DIR *stream = fdopendir(d);
    SHOW(dirfd(stream) == d ? count(stream) : -1);
    SHOW(closedir(stream));
    SHOW(fcntl(d, F_GETFD));
    SHOW(fchdir(top));
    long_paths();
    return 0;
}
