// O_APPEND writes at the end, wherever the offset was.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("log", "0123");
    int fd = open("log", O_RDWR | O_APPEND);
    lseek(fd, 0, SEEK_SET);
    write(fd, "xy", 2);
    printf("%ld\n", (long)lseek(fd, 0, SEEK_CUR));
    return close(fd);
}
