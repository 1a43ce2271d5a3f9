#include "libc/signal/numbers.h"

#include <signal.h>
#include <stdint.h>

/* Each system has two signals that the other lacks, and those stand for each other. */
enum { LINUX_SIGSTKFLT = 16, LINUX_SIGPWR = 30 };

#ifndef SIGEMT /* The tests build this natively too. */
#define SIGEMT LINUX_SIGSTKFLT
#define SIGLOST LINUX_SIGPWR
#endif

int __semihost_signal_on_linux(int number) {
    static const uint8_t different[NSIG] = {[SIGEMT] = LINUX_SIGSTKFLT,
                                            [SIGLOST] = LINUX_SIGPWR,
                                            [SIGBUS] = 7,
                                            [SIGUSR1] = 10,
                                            [SIGUSR2] = 12,
                                            [SIGCHLD] = 17,
                                            [SIGCONT] = 18,
                                            [SIGSTOP] = 19,
                                            [SIGTSTP] = 20,
                                            [SIGURG] = 23,
                                            [SIGIO] = 29,
                                            [SIGSYS] = 31};
    return different[number] ? different[number] : number;
}
