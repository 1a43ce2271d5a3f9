/* The process that answers requests. */
#ifndef SERVICE_SERVER_H
#define SERVICE_SERVER_H

#include "call.h"
#include "service.h"

/* Its pipes are open already, at the numbers that wire.h gives. */
_Noreturn void serve(const struct service_settings *settings, struct shared *shared);

#endif
