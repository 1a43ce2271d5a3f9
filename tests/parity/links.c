// Symbolic links.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
int main(void) {
    struct stat status;
    char target[20] = "";
    fclose(fopen("f", "w"));
    printf("%d\n", symlink("f", "s"));
    printf("%d\n", (int)readlink("s", target, sizeof target - 1));
    lstat("s", &status);
    printf("%s %d %s\n", target, S_ISLNK(status.st_mode), strrchr(realpath("s", NULL), '/'));
}
