// Prints the nanoseconds that a fork and a wait take, on average.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { ROUNDS = 5 * SCALE, LARGE = 8 << 20 };

static void measure(const char *label) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int i = 0; i < ROUNDS; i++) {
        int status;
        if (!fork())
            _exit(0);
        if (wait(&status) < 0 || status)
            exit(1);
    }
    clock_gettime(CLOCK_MONOTONIC, &end);
    long long passed = (end.tv_sec - start.tv_sec) * 1000000000LL + end.tv_nsec - start.tv_nsec;
    printf("%s %ld\n", label, (long)(passed / ROUNDS));
}

int main(void) {
    measure("small");
    char *volatile heap = malloc(LARGE);
    memset(heap, 1, LARGE);
    measure("8MiB");
    free(heap);
}
