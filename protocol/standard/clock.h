/* The host's three clocks, and the uptime that is made from them. Times are in nanoseconds, and a
 * negative one is an error. */
#ifndef SEMIHOST_CLOCK_H
#define SEMIHOST_CLOCK_H

#include "protocol/standard/standard.h"

#define CENTISECOND (NANOSECONDS_PER_SECOND / 100)

/* A host that lacks an operation gives -1, or leaves the operation's own number as the result. */
static inline bool has_answered(intptr_t result, uintptr_t operation) {
    return result != -1 && result != (intptr_t)operation;
}

/* Whether a result of SYS_TIME is one. */
static inline bool is_time(uintptr_t seconds) {
    return seconds > SEMIHOST_SYS_TIME && seconds != UINTPTR_MAX;
}

/* Of SYS_ELAPSED: 0 until the host has been asked. */
extern uintptr_t __semihost_tick_frequency;
#define NO_TICKS UINTPTR_MAX

bool __semihost_has_elapsed(void);
int64_t __semihost_read_elapsed(void);
int64_t __semihost_read_time(void);
int64_t __semihost_read_centiseconds(void);

int64_t __semihost_standard_uptime(void);
/* Its step. */
long __semihost_clock_step(void);
/* Its latest result, below which no later one goes. */
extern int64_t __semihost_least_uptime;

#endif
