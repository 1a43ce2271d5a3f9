/* newlib has <sys/timeb.h>, but not its one function. As on Linux, it gives no zone. */
#include <sys/timeb.h>

#include "syscalls/hooks.h"

OVERRIDABLE int ftime(struct timeb *result) {
    struct timeval now;
    if (gettimeofday(&now, NULL) != 0)
        return -1;
    *result = (struct timeb){.time = now.tv_sec, .millitm = (unsigned short)(now.tv_usec / 1000)};
    return 0;
}
