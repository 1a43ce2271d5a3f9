/* Times 400,000 instructions in nanoseconds by each clock, and a sleep in microseconds. */
#define _GNU_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static int64_t read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * (int64_t)1000000000 + now.tv_nsec;
}

static int64_t monotonic(void) {
    return read_clock(CLOCK_MONOTONIC);
}

static int64_t processor(void) {
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}

static int64_t timer(void) {
#ifdef __riscv
    return *(volatile uint32_t *)0x0200bff8 * (int64_t)100;
#else
    volatile uint32_t *systick = (uint32_t *)0xe000e010;
    systick[1] = 0xffffff;
    systick[0] = 5;
    while (!systick[2]) {
    }
    return systick[2] * (int64_t)-40;
#endif
}

static long time_work(int64_t (*now)(void)) {
    now();
    int64_t start = now();
    for (int i = 0; i < 400; i++)
        __asm__ volatile(".rept 1000; nop; .endr");
    return (long)(now() - start);
}

int main(void) {
    printf("monotonic %ld\n", time_work(monotonic));
    printf("processor %ld\n", time_work(processor));
    int64_t start = monotonic();
    sleep(3);
    printf("slept %ld\n", (long)((monotonic() - start) / 1000));
    printf("timer %ld\n", time_work(timer));
}
