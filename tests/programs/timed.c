/* Prints what each clock says of some work, and of some sleep. */
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static int64_t now(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

static __attribute__((noinline)) void do_nothing(void) {
    __asm__ volatile(".rept 1000; nop; .endr");
}

static long time_nops(int thousands) {
    int64_t start = now(CLOCK_MONOTONIC);
    for (volatile int i = 0; i < thousands; i++)
        do_nothing();
    return (long)(now(CLOCK_MONOTONIC) - start);
}

static long milliseconds_since(int64_t start) {
    return (long)((now(CLOCK_MONOTONIC) - start) / 1000000);
}

int main(void) {
    struct timeval date;
    printf("date %ld\n", (long)time(NULL));
    printf("work %ld\n", time_nops(50000));
    int64_t start = now(CLOCK_MONOTONIC);
    sleep(86400);
    usleep(250000);
    printf("slept %ld\n", milliseconds_since(start));
    gettimeofday(&date, NULL);
    printf("later %ld\nfraction %ld\n", (long)date.tv_sec, (long)date.tv_usec);
#ifndef __semihost_lean__
    struct rusage usage;
    int ends[2];
    getrusage(RUSAGE_SELF, &usage);
    printf("used %ld\n", (long)(usage.ru_utime.tv_sec * 1000000 + usage.ru_utime.tv_usec));
    printf("clock %ld\n", (long)(clock() * INT64_C(1000) / CLOCKS_PER_SEC));
    start = now(CLOCK_MONOTONIC);
    if (pipe(ends) != 0 || poll(&(struct pollfd){ends[0], POLLIN, 0}, 1, 30) != 0)
        return 1;
    printf("polled %ld\n", milliseconds_since(start));
#endif
    return 0;
}
