#include <signal.h>

#include "libc/command/command.h"
#include "libc/environment/environment.h"
#include "syscalls/file/file.h"

/* If nothing else has linked it, the program cannot have changed its environment. */
#pragma weak __semihost_named_variables

/* Likewise for its signals. */
#pragma weak sigaction

/* These signals have the same numbers on Linux. */
static long ignored_signals(void) {
    static const uint8_t numbers[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM};
    long ignored = 0;
    struct sigaction action;
    for (size_t i = 0; sigaction && i < sizeof numbers; i++)
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler == SIG_IGN)
            ignored |= 1L << numbers[i];
    return ignored;
}

int __semihost_prepare_command(struct host_command *command, const char *text) {
    static char *const empty[1];
    *command = (struct host_command){.text = text, .ignored_signals = ignored_signals()};
    if (__semihost_named_variables)
        command->variables = __semihost_named_variables();
    if (inherited_all())
        command->environment = environ ? environ : empty;
    return __semihost_list_inherited(command);
}
