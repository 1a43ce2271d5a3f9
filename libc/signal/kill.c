/* Signals that the program sends to itself. */
#include <signal.h>

#include "libc/die.h"
#include "libc/stdio/buffer.h"
#include "syscalls/call.h"

#pragma weak __semihost_rescue_stdout

enum { HARMLESS = 0xff };

/* Where Linux numbers a signal differently, or does not end the process for it. */
static const uint8_t on_linux[NSIG] = {
    [0] = HARMLESS,       [SIGBUS] = 7,         [SIGUSR1] = 10,      [SIGUSR2] = 12,
    [SIGIO] = 29,         [SIGSYS] = 31,        [SIGURG] = HARMLESS, [SIGCONT] = HARMLESS,
    [SIGCHLD] = HARMLESS, [SIGWINCH] = HARMLESS};

static int check(int pid, int number) {
    if (number < 0 || number >= NSIG)
        return -EINVAL;
    return pid == 0 || pid == _getpid() ? 0 : -ESRCH;
}

/* The default action. */
OVERRIDABLE int _kill(int pid, int number) {
    int error = check(pid, number);
    if (error || on_linux[number] == HARMLESS)
        return (int)__semihost_result(error);
    if (__semihost_rescue_stdout)
        __semihost_rescue_stdout();
    __semihost_die(128 + (on_linux[number] ? on_linux[number] : number));
}

/* newlib's own would pass over the program's handler. */
OVERRIDABLE int kill(pid_t pid, int number) {
    return number && !check(pid, number) ? raise(number) : _kill(pid, number);
}
