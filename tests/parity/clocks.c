// The clocks never go back, and a sleep is not processor time.
#include <sys/times.h>
#include <time.h>
#include <unistd.h>

#include "put.h"

static long long now(clockid_t id) {
    struct timespec t;
    clock_gettime(id, &t);
    return t.tv_sec * 1000000000LL + t.tv_nsec;
}

int main(void) {
    long long monotonic = now(CLOCK_MONOTONIC), real = now(CLOCK_REALTIME);
    for (int i = 0; i < 50; i++) {
        long long m = now(CLOCK_MONOTONIC), r = now(CLOCK_REALTIME);
        if (m < monotonic || r < real)
            return 1;
        monotonic = m;
        real = r;
    }
    clock_t before = clock();
    usleep(100000);
    long long used = (clock() - before) * (1000000000LL / CLOCKS_PER_SEC);
    long long passed = now(CLOCK_MONOTONIC) - monotonic;
    printf("%d %d\n", passed >= 100000000, passed - used >= 80000000);
    struct tms usage;
    SHOW(times(&usage) != (clock_t)-1);
    SHOW(nanosleep(&(struct timespec){0, 1000000000}, NULL));
    SHOW(clock_gettime(999, &(struct timespec){0}));
    SHOW(sleep(0));
    return 0;
}
