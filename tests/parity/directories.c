// Directories are made, listed and removed.
// needs: commands
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    int entries = 0;
    printf("%d\n", mkdir("d", 0755));
    put("d/a b", "1");
    put("d/c", "2");
    DIR *d = opendir("d");
    for (struct dirent *e; (e = readdir(d));)
        entries += e->d_name[0] != '.';
    closedir(d);
    int r = rmdir("d");
    printf("%d %d %d\n", entries, r, errno == ENOTEMPTY);
    return 0;
}
