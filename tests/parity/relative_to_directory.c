// Names that start from an open directory.
// needs: service
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
int main(void) {
    struct stat status;
    mkdir("d", 0777);
    DIR *stream = opendir("d");
    int folder = dirfd(stream);
    write(openat(folder, "f", O_WRONLY | O_CREAT, 0644), "abc", 3);
    fstatat(folder, "f", &status, 0);
    printf("%ld %d\n", (long)status.st_size, unlinkat(folder, "f", 0));
    return closedir(stream);
}
