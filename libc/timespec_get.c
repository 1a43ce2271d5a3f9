#include <time.h>

#include "syscalls/hooks.h"

OVERRIDABLE int timespec_get(struct timespec *now, int base) {
    return base == TIME_UTC && clock_gettime(CLOCK_REALTIME, now) == 0 ? base : 0;
}
