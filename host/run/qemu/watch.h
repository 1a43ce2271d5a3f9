/* Stops QEMU's core when the program fails, while its stack can still be read.
 *
 * A breakpoint would do that, but QEMU runs all the code in a breakpoint's page one instruction at
 * a time. So at two places the library loads a word of its own code, and those words have
 * watchpoints. These slow only the loads from their page, and ldscripts/sections.ld keeps the
 * program's constants out of it. The first is where a fault arrives. The
 * program may recover from that, so its state is only noted. The second is __semihost_die. */
#ifndef RUN_WATCH_H
#define RUN_WATCH_H

#include "host/run/reports/backtrace.h"
#include "monitor.h"

struct watch {
    uint64_t fault, die; /* The two places; 0 if the image lacks one. */
    bool has_died;       /* It has come to the second, whether or not it was stopped there. */
    int status;          /* NOT_DEAD, until the core has been stopped at the second for good. */
    /* In hexadecimal, as they were at the latest fault; or null. On M profile the report is about
     * to reuse the top of the stack, so that is kept too. */
    char *registers, *stack;
    uint64_t stack_address;
};

/* Before the program starts. */
void set_watches(struct watch *watch, struct monitor *monitor, const struct image *image);
/* To be called when the core has stopped by itself. It lets the core go on, unless it has died. */
void attend_watches(struct watch *watch, struct monitor *monitor, const struct image *image);

#endif
