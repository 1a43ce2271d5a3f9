/* While a call waits here, the core stands still: no other thread runs, and no handler. So for a
 * program that has those, a timer interrupts the call, and the program makes it again later. That
 * way the host's own call decides whether there is anything to wait for, whatever the kind of file.
 */
#ifndef SERVICE_WAITS_H
#define SERVICE_WAITS_H

#include "handlers.h"
#include "service.h"

void prepare_waits(const struct service_settings *settings, struct shared *shared);
/* For a server that has just been forked, and so has lost its timer. */
bool renew_waits(void);
/* Goes back to plain waiting, for a program that has started again. */
void stop_attending(void);

server serve_attend, serve_await;
/* Has `serve` make the call. */
int64_t serve_without_waiting(struct call *call, server *serve);

#endif
