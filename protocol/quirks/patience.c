#include "protocol/quirks/patience.h"

/* For a clock that stands still. No host serves this many calls within the time allowed. */
enum { MOST_TRIES = 1 << 24 };

bool __semihost_may_try_again(struct patience *patience, unsigned seconds) {
    uintptr_t now = semihost_sys_time();
    if (!patience->tries++)
        patience->deadline = now + seconds;
    return is_time(now) && now < patience->deadline && patience->tries < MOST_TRIES;
}
