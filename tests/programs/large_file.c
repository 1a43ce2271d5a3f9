/* On "big", a file of 4 GiB and 5 bytes, and "large", one of 3 GiB. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"

int main(void) {
    struct stat status;
    char byte = 0;
    int fd = open("big", O_RDWR), appender = open("big", O_WRONLY | O_APPEND);
    CHECK(lseek(fd, LONG_MAX, SEEK_SET) == LONG_MAX);
    CHECK(lseek(fd, 1, SEEK_CUR) == -1 && errno == EOVERFLOW);
    CHECK(write(fd, "x", 1) == -1 && errno == EOVERFLOW);
#if LONG_MAX > INT_MAX
    CHECK(stat("big", &status) == 0 && status.st_size == (1L << 32) + 5);
    CHECK(write(appender, "y", 1) == 1);
    CHECK(pread(fd, &byte, 1, (1L << 32) + 5) == 1 && byte == 'y');
    CHECK(ftruncate(fd, (1L << 32) + 1) == 0 && lseek(fd, 0, SEEK_END) == (1L << 32) + 1);
#else
    CHECK(stat("big", &status) == -1 && errno == EOVERFLOW);
    CHECK(stat("large", &status) == -1 && errno == EOVERFLOW);
    CHECK(lseek(fd, 0, SEEK_END) == -1 && errno == EOVERFLOW);
    CHECK(write(appender, "y", 1) == -1 && errno == EOVERFLOW);
    CHECK(pread(fd, &byte, 1, 100) == 1);
#endif
    return 0;
}
