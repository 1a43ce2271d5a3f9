/* A child of fork has a supervisor, which does for its emulator what the runner does for the first.
 *
 * The program must not find that process with wait, nor hit it with a signal to its group. So it is
 * an orphan, in a session of its own. It has none of the program's files either, or a pipe would
 * stay open after the child had closed it. Two pipes join it to the child's server. One carries its
 * reports, and the end of that ends the server. The end of the other kills it and the emulator. */
#ifndef SERVICE_SUPERVISOR_H
#define SERVICE_SUPERVISOR_H

#include "call.h"
#include "service.h"

/* In the child's server, with all signals blocked. The supervisor does not keep `unwanted` open. */
bool start_supervisor(const struct forking *forking, struct shared *shared, int unwanted);
/* The pipe of reports; -1 in the first server, which has no supervisor. */
int reports_of_supervisor(void);
/* Passes those on to the program's descriptor 2. If the program has ended, it ends this process in
 * the same way. */
void attend_supervisor(void);

static inline bool is_forked(void) {
    return reports_of_supervisor() >= 0;
}

#endif
