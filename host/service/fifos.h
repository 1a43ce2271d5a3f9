/* To open a FIFO waits until its other end is being opened too. But waits.c interrupts such a call,
 * so two threads would never meet. So a reader that has been interrupted leaves a descriptor
 * behind, for the writer to find. */
#ifndef SERVICE_FIFOS_H
#define SERVICE_FIFOS_H

#include "handlers.h"

/* For a SERVICE_OPEN. The second is for one of which the first holds, and has `serve` make it. */
bool opens_fifo(const struct call *call);
int64_t open_fifo(struct call *call, server *serve);

#endif
