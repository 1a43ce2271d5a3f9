// The mode, the umask and the owner.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
int main(void) {
    struct stat status;
    umask(027);
    int fd = open("f", O_WRONLY | O_CREAT, 0775);
    fstat(fd, &status);
    printf("%o %d\n", (unsigned)status.st_mode & 07777, access("f", X_OK));
    printf("%d\n", fchmod(fd, 0600));
    printf("%d\n", fchown(fd, getuid(), getgid()));
    stat("f", &status);
    printf("%o\n", (unsigned)status.st_mode & 07777);
}
