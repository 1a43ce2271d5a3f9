/* The chain of calls that led to a failure. GDB finds it: see host/gdb/semihost_gdb/backtrace.py.
 */
#ifndef RUN_BACKTRACE_H
#define RUN_BACKTRACE_H

#include "host/run/image/image.h"
#include "host/run/os/channel.h"

/* GDB's own search ends well before this. */
enum { CALLS_PATIENCE_MS = 15000 };

enum { NOT_DEAD = -1 };

/* Whether a death with that status is one to explain: by undefined behaviour, by a deadlock, or by
 * a signal for which Linux would dump core. The numbers are Linux's. */
static inline bool deserves_calls(int status) {
    return status == 1 || status == STATUS_TIMEOUT || (status >= 128 + 3 && status <= 128 + 8) ||
           status == 128 + 11 || status == 128 + 31;
}

/* Keeps `line`, from GDB, if it is one to show. */
void note_call(struct words *calls, const char *line);
/* Has GDB look at a core that is stopped behind the socket `stub`, which it may leave in any state.
 * `arguments` are those of postmortem.run that describe the latest fault. */
void find_calls(struct words *calls, const struct image *image, int stub, const char *arguments);
/* Prints them; or if there are none, how to get them. */
void show_calls(const struct words *calls, const struct image *image);

#endif
