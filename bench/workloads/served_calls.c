// Prints the nanoseconds that each of some calls takes, on average.
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { CALLS = 3000 * SCALE };

static char names[CALLS][12];

static int make(const char *name) {
    return mkdir(name, 0777);
}

static int look(const char *name) {
    struct stat status;
    return stat(name, &status);
}

static int change(const char *name) {
    return chmod(name, 0700);
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void measure(const char *label, int (*call)(const char *name)) {
    long long start = now();
    for (int i = 0; i < CALLS; i++)
        if (call(names[i]) != 0)
            exit(1);
    printf("%s %ld\n", label, (long)((now() - start) / CALLS));
}

int main(void) {
    for (int i = 0; i < CALLS; i++)
        sprintf(names[i], "d%d", i);
    measure("mkdir", make);
    measure("stat", look);
    measure("chmod", change);
    measure("rmdir", rmdir);
    return 0;
}
