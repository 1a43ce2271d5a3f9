// A write that the host could not carry out is an error.
// needs: devices
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    int fd = open("/dev/full", O_WRONLY);
    printf("%d\n", (int)write(fd, "data", 4));
    return 0;
}
