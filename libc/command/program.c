#include "libc/command/program.h"

#include <stdlib.h>

#include "libc/environment/environment.h"
#include "libc/signal/numbers.h"

/* If nothing else has linked it, the program cannot have blocked a signal. */
#pragma weak sigprocmask

long __semihost_signals_on_linux(const sigset_t *signals) {
    unsigned long bits = 0;
    for (int number = 1; number < NSIG; number++)
        if (sigismember(signals, number))
            bits |= 1UL << __semihost_signal_on_linux(number);
    return (long)bits;
}

int __semihost_prepare_program(struct program_request *request, const char *name,
                               char *const environment[]) {
    static char *const empty[1];
    if (!commands_allowed())
        return -ENOSYS;
    if (!name)
        return -EFAULT;
    struct host_program *program = &request->program;
    sigset_t blocked;
    program->group = -1;
    program->path = program->searches ? getenv("PATH") : NULL;
    if (!program->arguments)
        program->arguments = empty;
    if (sigprocmask && sigprocmask(SIG_BLOCK, NULL, &blocked) == 0)
        program->blocked_signals = __semihost_signals_on_linux(&blocked);
    int error = __semihost_prepare_command(&request->command, name);
    request->command.program = program;
    if (environment != OWN_ENVIRONMENT && !(&environ && environment && environment == environ))
        request->command.environment = environment ? environment : empty;
    return error;
}
