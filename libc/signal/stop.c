/* A child of fork can stop itself, for its parent to see. Nobody would continue the first process,
 * so there those signals end the run. */
#include "libc/die.h"
#include "libc/signal/numbers.h"
#include "libc/signal/signals.h"
#include "libc/stdio/rescue.h"

const char __semihost_can_stop;

/* In place of the weak one in kill.c. */
int __semihost_end_by_signal(int number) {
    int on_linux = __semihost_signal_on_linux(number);
    if (number == SIGSTOP || number == SIGTSTP || number == SIGTTIN || number == SIGTTOU) {
        __semihost_lock();
        if (__semihost_leave(__semihost_signal_child(_getpid(), on_linux)) == 0)
            return 0;
    }
    __semihost_rescue_stdout();
    __semihost_die(128 + on_linux);
}
