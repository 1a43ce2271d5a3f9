// The lowest free descriptor, shared offsets, and flags.
#include <fcntl.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    char c;
    put("f", "0123456789");
    SHOW(open("f", O_RDONLY | O_CLOEXEC));
    SHOW(dup(3));
    SHOW(fcntl(3, F_GETFD));
    SHOW(fcntl(4, F_GETFD));
    SHOW(fcntl(4, F_SETFD, FD_CLOEXEC));
    SHOW(fcntl(4, F_GETFD));
    SHOW(read(3, &c, 1));
    SHOW(lseek(4, 2, SEEK_CUR));
    SHOW(close(3));
    SHOW(close(3));
    SHOW(dup2(4, 4));
    SHOW(dup2(4, 100));
    SHOW(dup2(3, 5));
    SHOW(fcntl(4, F_DUPFD, 100));
    SHOW(lseek(101, 0, SEEK_CUR));
    SHOW(fcntl(100, F_GETFL) & O_ACCMODE);
    SHOW(close(0));
    SHOW(open("f", O_RDWR));
    SHOW(getchar());
    SHOW(lseek(4, -1, SEEK_SET));
    SHOW(lseek(4, 0, 77));
    SHOW(lseek(1, 0, SEEK_CUR));
    SHOW(pread(4, &c, 1, -1));
    SHOW(fsync(50));
    SHOW(isatty(4) - 1);
    SHOW(isatty(-1) - 1);
    for (int i = 0; i < 1500; i++) // More than the host would allow, if handles leaked.
        if (dup2(open("f", O_RDONLY), 4) != 4 || close(3) != 0)
            return 1;
    return 0;
}
