// Positioned reads and writes leave the offset alone.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    char text[4] = "";
    put("f", "0123456789");
    int fd = open("f", O_RDWR);
    pwrite(fd, "AB", 2, 4);
    pread(fd, text, 3, 3);
    printf("%s %ld %d\n", text, (long)lseek(fd, 0, SEEK_CUR), fsync(fd));
    return 0;
}
