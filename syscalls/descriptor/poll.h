/* What poll and select share. */
#ifndef SEMIHOST_POLL_SHARED_H
#define SEMIHOST_POLL_SHARED_H

#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <time.h>

/* As ppoll, but a failure is minus an errno value. The caller does not hold the lock. */
int __semihost_wait_for_files(struct pollfd *files, size_t count, const struct timespec *timeout);

/* libc/signal/actions.c: exchanges the signal mask for `mask`. True if a handler has run as a
 * result. The caller holds the lock. */
bool __semihost_exchange_mask(sigset_t *mask);

#endif
