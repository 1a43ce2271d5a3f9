// A file has real times, which can be set.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <sys/stat.h>
#include <time.h>
#include <utime.h>
int main(void) {
    struct stat status;
    fclose(fopen("f", "w"));
    stat("f", &status);
    printf("%d\n", status.st_mtime > time(NULL) - 60);
    printf("%d\n", utime("f", &(struct utimbuf){1000, 2000}));
    stat("f", &status);
    printf("%ld\n", (long)status.st_mtime);
}
