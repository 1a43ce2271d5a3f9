/* Stops QEMU's core when the program fails, while its stack can still be read.
 *
 * A breakpoint would do that, but QEMU runs all the code in a breakpoint's page one instruction at
 * a time. So at two places the library loads a word of its own code, and those words have
 * watchpoints. These slow only the loads from their page, and ldscripts/sections.ld keeps the
 * program's constants out of it. The first is where a fault arrives. The
 * program may recover from that, so its state is only noted. The second is __semihost_die.
 *
 * Under a debugger there is a breakpoint too, at the start of the fault's handler. By the first
 * place, that has overwritten some of the registers in which the program keeps its variables. And a
 * step into a fault would otherwise end there. */
#ifndef RUN_WATCH_H
#define RUN_WATCH_H

#include "host/run/reports/backtrace.h"
#include "monitor.h"

struct watch {
    uint64_t fault, die; /* The two places; 0 if the image lacks one. */
    uint64_t handler;    /* The breakpoint's place, or 0. */
    bool has_died;       /* It has come to the second, whether or not it was stopped there. */
    int status;          /* NOT_DEAD, until the core has been stopped at the second for good. */
    /* In hexadecimal, as they were at the latest fault; or null. On M profile the report is about
     * to reuse the top of the stack, so that is kept too. */
    char *registers, *stack;
    uint64_t stack_address;
    char *entered, *at_entry; /* The registers at the breakpoint: its latest, and that fault's. */
};

void find_watches(struct watch *watch, const struct image *image, bool is_debugged);
/* Before the program starts, and whenever a GDB's connection has made QEMU forget them. */
void set_watches(const struct watch *watch, struct monitor *monitor);
/* Whether the stop that QEMU has announced with `packet` is for one of these. */
bool is_watch_stop(const struct watch *watch, struct monitor *monitor, const struct image *image,
                   const char *packet);
/* To be called at such a stop. It leaves the core ready to go on, unless it has died. */
void attend_watches(struct watch *watch, struct monitor *monitor, const struct image *image);
/* After a death or a timeout: see find_calls. With `leaves_at_fault` the core is left for a
 * debugger to look at. */
void find_watched_calls(struct words *calls, const struct watch *watch, struct monitor *monitor,
                        const struct image *image, bool leaves_at_fault);

#endif
