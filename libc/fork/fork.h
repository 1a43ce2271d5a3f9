/* fork, under semihost-run on QEMU. The parent writes its memory to a file. The child is the same
 * image on another emulator. It runs the start-up code, which sets up its core, and then loads that
 * file in place of running the constructors. So it comes back from the parent's call.
 *
 * Unless it says otherwise, a function here needs the lock. */
#ifndef SEMIHOST_FORK_H
#define SEMIHOST_FORK_H

#include "libc/schedule/machine.h"
#include "protocol/service/fork.h"
#include "syscalls/process/process.h"

/* What the child must know besides the memory. */
struct copying {
    struct context context;
    /* The core may be on a stack that lies within main's, above frames that are still in use. */
    bool is_on_other_stack;
    bool (*take_timer)(void); /* Null, or what the child must call before it loads. */
};

/* memory.c: writes the memory to that handle, but for the `size` bytes at `skipped`. Each piece
 * follows its start and size, and an empty one ends them. */
struct piece {
    uintptr_t start, size;
};
int __semihost_save_memory(intptr_t handle, const struct service_snapshot *snapshot,
                           const struct copying *copying, struct piece skipped);

/* copy.c: as fork, but with no handlers. It takes the lock itself. */
int __semihost_copy_process(bool awaits_exec);

/* The rest are each in place of a default, which does nothing. */

/* libc/signal/actions.c */
void __semihost_signals_before_fork(struct copying *copying);
void __semihost_signals_in_child(void);
/* libc/schedule/tick.c and timers.c */
void __semihost_threads_before_fork(struct copying *copying);
void __semihost_threads_after_fork(bool is_child);
void __semihost_timers_in_child(void);
/* libc/stdio/full_buffering.c */
void __semihost_stdout_in_child(void);
/* libc/asan/windows.c: the shadow, if that is not in the heap. */
struct piece __semihost_shadow_piece(void);
/* libc/threads/atfork.c. It needs no lock. After a fork, `last` is what it gave before. */
enum fork_stage { BEFORE_FORK, IN_PARENT, IN_CHILD };
const void *__semihost_run_fork_handlers(enum fork_stage stage, const void *last);

#endif
