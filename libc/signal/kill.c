/* Signals that the program sends to itself, or to a child. */
#include <signal.h>

#include "libc/signal/die_of.h"
#include "libc/signal/numbers.h"
#include "libc/signal/signals.h"

static int check(int pid, int number) {
    if (number < 0 || number >= NSIG)
        return -EINVAL;
    return pid == 0 || pid == _getpid() ? 0 : -ESRCH;
}

#if LEAN
#define __semihost_end_by_signal die_of
#else
/* Unless stop.c is linked. */
UNLESS_LINKED int __semihost_end_by_signal(int number) {
    return die_of(number);
}
#endif

/* The default action. */
OVERRIDABLE int _kill(int pid, int number) {
    int error = check(pid, number);
    if (error || (HARMLESS_SIGNALS & bit_of(number)))
        return (int)__semihost_result(error);
    return __semihost_end_by_signal(number);
}

#if !LEAN
/* The program has no way to start a child. */
UNLESS_LINKED int __semihost_signal_child(int process, int number) {
    (void)process;
    (void)number;
    return -ESRCH;
}

/* The program has only one thread. */
UNLESS_LINKED int __semihost_raise_in_any_thread(int number) {
    return raise(number);
}
#else
#define __semihost_raise_in_any_thread raise
#endif

/* newlib's own would pass over the program's handler. */
OVERRIDABLE int kill(pid_t pid, int number) {
    int error = check(pid, number);
#if !LEAN
    if (error == -ESRCH || (!error && !pid)) {
        __semihost_lock();
        int result = __semihost_signal_child(pid, __semihost_signal_on_linux(number));
        if (pid && result != 1)
            return (int)__semihost_leave(result == -ENOSYS ? -ESRCH : result);
        __semihost_unlock();
        pid = error = 0; /* It is in that group itself. */
    }
#endif
    return number && !error ? __semihost_raise_in_any_thread(number) : _kill(pid, number);
}
