/* The calls of wire.h that make a child. The caller holds the lock. */
#ifndef SEMIHOST_SERVICE_FORK_H
#define SEMIHOST_SERVICE_FORK_H

#include "protocol/service/wire.h"
#include "protocol/types.h"

/* As SERVICE_ORIGIN, at the start. */
int __semihost_ask_origin(struct service_snapshot *snapshot);
/* As SERVICE_SNAPSHOT. It notes the time too, from which the child's clocks go on. */
int __semihost_ask_for_snapshot(struct service_snapshot *snapshot);
/* Gives the child's id. */
int __semihost_ask_to_fork(bool awaits_exec);
/* For a child that has just loaded its parent's memory, and with it the handles and the clock of
 * another emulator. */
void __semihost_meet_new_host(void);

#endif
