// A large directory, read twice.
// needs: commands
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "put.h"

static int count(DIR *d) {
    int n = 0;
    while (readdir(d))
        n++;
    return n;
}

int main(void) {
    char name[256] = "", made[] = "dXXXXXX";
    system("seq 300 | xargs touch");
    put(memset(name, 'n', 255), "");
    DIR *d = opendir(".");
    SHOW(readdir(d) != NULL);
    long mark = telldir(d);
    strcpy(name, readdir(d)->d_name);
    SHOW(count(d));
    seekdir(d, mark);
    SHOW(strcmp(name, readdir(d)->d_name));
    SHOW(mkdtemp(made) != NULL);
    rewinddir(d);
    SHOW(count(d));
    SHOW(errno);
    SHOW(rmdir(made));
    return closedir(d);
}
