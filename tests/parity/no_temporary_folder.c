// Directory calls need no temporary file.
// needs: service
// env: TMPDIR=/nonexistent
#define _GNU_SOURCE
#include <dirent.h>
#include <stdio.h>
#include <unistd.h>
int main(void) {
    char path[999];
    printf("%d %d\n", getcwd(path, sizeof path) != NULL, closedir(opendir(".")));
}
