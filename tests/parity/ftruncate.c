// ftruncate shortens an open file.
// needs: commands
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("f", "0123456789");
    int fd = open("f", O_RDWR);
    printf("%d\n", ftruncate(fd, 4));
    return close(fd);
}
