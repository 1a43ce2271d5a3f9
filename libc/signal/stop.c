/* A child of fork can stop itself, for its parent to see. Nobody would continue the first process,
 * so there those signals end the run. */
#include "libc/signal/die_of.h"
#include "libc/signal/signals.h"

const char __semihost_can_stop;

/* In place of the weak one in kill.c. */
int __semihost_end_by_signal(int number) {
    if (number == SIGSTOP || number == SIGTSTP || number == SIGTTIN || number == SIGTTOU) {
        __semihost_lock();
        int error = __semihost_signal_child(_getpid(), __semihost_signal_on_linux(number));
        if (__semihost_leave(error) == 0)
            return 0;
    }
    return die_of(number);
}
