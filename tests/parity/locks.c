// Locks hold against another process.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>
int main(void) {
    int fd = open("f", O_RDWR | O_CREAT, 0644);
    printf("%d\n", fcntl(fd, F_SETLK, &(struct flock){.l_type = F_WRLCK}));
    printf("%d\n", flock(fd, LOCK_EX));
    printf("%d\n", system("flock -n f true") != 0);
    close(fd);
    printf("%d\n", system("flock -n f true") != 0);
}
