/* What runs the program and serves its traps. supervise.c does all that is the same for each. */
#ifndef RUN_MACHINE_H
#define RUN_MACHINE_H

#include <sys/types.h>

#include "host/run/qemu/tap.h"
#include "host/run/reports/backtrace.h"
#include "host/run/reports/figures.h"
#include "host/run/reports/locate.h"
#include "options.h"

enum { MACHINE_WAITS = 3 };

struct setup {
    const struct options *options;
    const struct image *image;
    struct relay *relays;
    struct tap *tap;
};

struct machine {
    /* Checks the options, before anything is started. It may wait for its turn. */
    void (*prepare)(const struct options *options, const struct image *image);
    /* Whether the program's output must pass through the relays, whatever the program can do. */
    bool (*needs_relays)(void);
    pid_t (*start)(const struct setup *setup);
    /* When its process has ended before the program was started: true if it should be started once
     * more, since `prepare` was misled. It may be null. */
    bool (*prepare_again)(void);
    /* Fills in what to poll for it. The rest have been left empty. */
    void (*wants)(struct pollfd waits[MACHINE_WAITS]);
    /* Takes in what has arrived, without waiting. Gives whether the program has been started. */
    bool (*attend)(void);
    /* A server that is very slow must not turn a run's own ending into a timeout. This gives the
     * time until which it is likely to be holding the program up. It may be null. */
    int64_t (*delayed_until)(void);
    /* How long a debugger has held the program still, which is not counted either. It may be null.
     */
    int64_t (*held_ms)(void);
    /* Asks it to stop the program, and pass on any output that is still in the target's memory.
     * True once it has. Null if there is never any. */
    bool (*hand_over)(void);
    /* After that, finds where the program is. False if it is waiting on the host. */
    bool (*trace)(struct trace *trace);
    /* The status that the program has died with, if it now stands still for its chain of calls to
     * be found; otherwise NOT_DEAD. */
    int (*death)(void);
    /* False if the program is known to have ended by an exit of its own, and not by __semihost_die.
     */
    bool (*may_have_died)(void);
    /* After a death or `trace`. The machine is of no more use then. */
    void (*find_calls)(struct words *calls);
    /* Fills in those of the figures that it has, once the run is over. */
    void (*measure)(struct figures *figures);
    /* Makes its process end at once. */
    void (*kill)(pid_t process);
    /* These two take the wait status of its process. The second gives the program's exit status, or
     * ends the runner with the reason why there is none. */
    bool (*has_exited)(int status);
    int (*verdict)(int status);
    /* It is not known how long a board takes to load, so that is not counted against --timeout. */
    int64_t start_up_allowance_ms;
    const char *start_up; /* Completes "timed out before". */
};

extern const struct machine qemu_machine, server_machine;
/* Gives a descriptor for host/gdb/semihost_gdb/settings.py to read. */
int write_server_settings(const struct options *options, const struct image *image);

#endif
