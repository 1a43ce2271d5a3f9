/* The host's three clocks, in nanoseconds. A negative result is an error. */
#ifndef SEMIHOST_CLOCK_H
#define SEMIHOST_CLOCK_H

#include "protocol/quirks/quirks.h"

#define CENTISECOND (NANOSECONDS_PER_SECOND / 100)

bool __semihost_has_elapsed(void);
int64_t __semihost_read_elapsed(void);
int64_t __semihost_read_time(void);
int64_t __semihost_read_centiseconds(void);

/* The latest result of __semihost_uptime, below which no later one goes. */
extern int64_t __semihost_least_uptime;

#endif
