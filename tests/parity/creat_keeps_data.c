// O_CREAT without O_TRUNC keeps what the file holds.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("db", "precious");
    char text[16] = "";
    int fd = open("db", O_RDWR | O_CREAT, 0644);
    int n = read(fd, text, 15);
    printf("%d %s\n", n, text);
    return close(fd);
}
