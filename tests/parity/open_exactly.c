// The flags and the mode of open, on files, links and FIFOs.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

static int mode_of(int fd) {
    struct stat status = {0};
    return fstat(fd, &status) ? -1 : (int)status.st_mode;
}

int main(void) {
    char text[16] = "", name[] = "tXXXXXX";
    umask(0);
    SHOW(umask(07022));
    SHOW(umask(022));
    int fd = open("read-only", O_RDWR | O_CREAT | O_EXCL, 0466);
    SHOW(mode_of(fd));
    SHOW(write(fd, "written", 7) + lseek(fd, 2, SEEK_SET) + read(fd, text, 15));
    SHOW(ftruncate(fd, 5) + fsync(fd) + fdatasync(fd));
    SHOW(symlink("read-only", "link") + symlink("nowhere", "dangling") + mkfifo("fifo", 0666));
    SHOW(open("link", O_RDONLY | O_NOFOLLOW));
    SHOW(open("read-only", O_RDONLY | O_NOFOLLOW));
    SHOW(open("dangling", O_WRONLY | O_CREAT | O_EXCL, 0644));
    SHOW(open("fifo", O_WRONLY | O_NONBLOCK));
    SHOW(fd = open("fifo", O_RDONLY | O_NONBLOCK));
    SHOW(open("fifo", O_WRONLY | O_NONBLOCK));
    SHOW(read(fd, text, 1));
    SHOW(fsync(fd));
    SHOW(lseek(fd, 0, SEEK_CUR));
    SHOW(mode_of(mkstemp(name)) + unlink(name));
    SHOW(mode_of(fileno(tmpfile())));
    SHOW(read(open("/proc/self/mem", O_RDONLY), text, 1));
    SHOW(read(open(".", O_RDONLY), text, 1));

    fd = open("flags", O_RDWR | O_CREAT, 0644);
    SHOW(write(fd, "abcdef", 6) + lseek(fd, 1, SEEK_SET) + fcntl(fd, F_SETFL, O_APPEND));
    SHOW(read(fd, text, 1) + text[0] + write(fd, "end", 3) + lseek(fd, 0, SEEK_CUR));
    SHOW(fcntl(fd, F_GETFL) & O_APPEND ? fcntl(fd, F_SETFL, 0) : -1);
    SHOW(pwrite(fd, "A", 1, 0));
    SHOW(dup3(fd, fd, 0));
    SHOW(fcntl(dup3(fd, 40, O_CLOEXEC), F_GETFD));
    SHOW(read(open("/dev/fd/40", O_RDONLY), text, 15) + text[0]);
    SHOW(close(40) + open("/dev/fd/40", O_RDONLY));
    SHOW(open("/dev/fd/98", O_RDONLY));
    fflush(stdout);
    dup2(creat("output", 0644), 1);
    return write(open("/dev/stdout", O_WRONLY), "by name", 7) != 7;
}
