/* fork. The server forks itself, so Linux supplies the child's id, group, files and wait status.
 * The child's memory goes by a file to an emulator of its own: see supervisor.h. */
#ifndef SERVICE_FORKS_H
#define SERVICE_FORKS_H

#include "handlers.h"
#include "service.h"

void prepare_forks(const struct service_settings *settings, struct shared *shared);
server serve_origin, serve_snapshot, serve_fork;

#endif
