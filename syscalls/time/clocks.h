/* The POSIX clocks, in nanoseconds. Both need the lock. */
#ifndef SEMIHOST_CLOCKS_H
#define SEMIHOST_CLOCKS_H

#include <time.h>

#include "syscalls/call.h"

int64_t __semihost_read_clock(clockid_t clock);
/* Time spent in the sleep calls, which is not processor time. */
extern int64_t __semihost_slept;

#endif
