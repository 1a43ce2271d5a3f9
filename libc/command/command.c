#include <signal.h>

#include "libc/command/command.h"
#include "libc/environment/environment.h"
#include "syscalls/file/file.h"

/* If nothing else has linked them, the program cannot have changed its environment. */
#pragma weak __semihost_named_variables
extern char **environ __attribute__((weak));

/* Likewise for its signals. */
#pragma weak signal

/* The only way to read a handler is to set one. These signals have the same numbers on Linux. */
static long ignored_signals(void) {
    static const uint8_t numbers[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM};
    long ignored = 0;
    for (size_t i = 0; signal && i < sizeof numbers; i++) {
        void (*handler)(int) = signal(numbers[i], SIG_IGN);
        if (handler != SIG_ERR)
            signal(numbers[i], handler);
        ignored |= (long)(handler == SIG_IGN) << numbers[i];
    }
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
