/* Some hosts move nothing when they mean "not yet", just as they do when they mean "never". So a
 * transfer is tried again for some time. */
#ifndef SEMIHOST_PATIENCE_H
#define SEMIHOST_PATIENCE_H

#include "protocol/quirks/quirks.h"

/* It starts as all zeros. */
struct patience {
    uintptr_t deadline;
    uint32_t tries;
};

bool __semihost_may_try_again(struct patience *patience, unsigned seconds);

#endif
