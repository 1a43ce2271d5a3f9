/* Signals that the program sends to itself. */
#include <signal.h>

#include "libc/die.h"
#include "libc/signal/numbers.h"
#include "libc/signal/signals.h"
#include "libc/stdio/buffer.h"

#pragma weak __semihost_rescue_stdout

/* Those that do not end the process. */
enum { HARMLESS = 1 | 1 << SIGURG | 1 << SIGCONT | 1 << SIGCHLD | 1 << SIGWINCH };

static int check(int pid, int number) {
    if (number < 0 || number >= NSIG)
        return -EINVAL;
    return pid == 0 || pid == _getpid() ? 0 : -ESRCH;
}

/* The default action. */
OVERRIDABLE int _kill(int pid, int number) {
    int error = check(pid, number);
    if (error || (HARMLESS & bit_of(number)))
        return (int)__semihost_result(error);
    if (__semihost_rescue_stdout)
        __semihost_rescue_stdout();
    __semihost_die(128 + __semihost_signal_on_linux(number));
}

/* newlib's own would pass over the program's handler. */
OVERRIDABLE int kill(pid_t pid, int number) {
    return number && !check(pid, number) ? raise(number) : _kill(pid, number);
}
