// A full device gives ENOSPC.
// needs: service
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>
int main(void) {
    int result = write(open("/dev/full", O_WRONLY), "x", 1);
    printf("%d %d\n", result, errno == ENOSPC);
}
