// O_WRONLY without O_TRUNC keeps what the file holds.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("f", "0123456789");
    int fd = open("f", O_WRONLY);
    write(fd, "AB", 2);
    return close(fd);
}
