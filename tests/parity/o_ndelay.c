// The flags with which serial-port code and databases open a file.
// needs: devices
#define _DEFAULT_SOURCE
#include <fcntl.h>
#include <stdio.h>

int main(void) {
    int fd = open("/dev/null", O_RDWR | O_NOCTTY | O_NDELAY);
    printf("%d %d\n", fd >= 0, (fcntl(fd, F_GETFL) & O_NONBLOCK) != 0);
    fd = open("log", O_WRONLY | O_CREAT | O_DSYNC, 0666);
    printf("%d %d %d%d%d\n", fd >= 0, (fcntl(fd, F_GETFL) & O_DSYNC) != 0, R_OK, W_OK, X_OK);
}
