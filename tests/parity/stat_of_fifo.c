// stat leaves the data of a FIFO alone.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
int main(void) {
    struct stat status;
    char line[20] = "nothing\n";
    system("mkfifo p; (echo data >p) >/dev/null 2>&1 &");
    usleep(300000);
    stat("p", &status);
    usleep(100000);
    fgets(line, sizeof line, fopen("p", "r"));
    printf("%d %s", S_ISFIFO(status.st_mode), line);
}
