#include <signal.h>

#include "libc/command/command.h"
#include "libc/environment/environment.h"
#include "libc/signal/numbers.h"
#include "syscalls/file/file.h"

/* The program cannot have changed its environment. */
UNLESS_LINKED struct host_variable *__semihost_named_variables(void) {
    return NULL;
}

/* If nothing else has linked it, the program cannot have ignored a signal. */
#pragma weak sigaction

enum { SIGNALS = 32 };

/* This does not use __semihost_signals_on_linux, which would add the code for sets to system. */
static long ignored_signals(void) {
    unsigned long ignored = 0;
    struct sigaction action;
    for (int number = 1; sigaction && number < SIGNALS; number++)
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
            ignored |= 1UL << __semihost_signal_on_linux(number);
    return (long)ignored;
}

/* The signal that has stopped a command is in the second byte, and one that has killed it is in the
 * first. */
int __semihost_status_for_program(int status) {
    enum { SIGNAL = 0x7f, STOPPED = 0x7f };
    int shift = (status & 0xff) == STOPPED ? 8 : 0;
    for (int number = 1; status > 0 && number < SIGNALS; number++)
        if (__semihost_signal_on_linux(number) == (status >> shift & SIGNAL))
            return (status & ~(SIGNAL << shift)) | number << shift;
    return status;
}

int __semihost_prepare_command(struct host_command *command, const char *text) {
    static char *const empty[1];
    *command = (struct host_command){.text = text, .ignored_signals = ignored_signals()};
    command->variables = __semihost_named_variables();
    if (inherited_all())
        command->environment = environ ? environ : empty;
    return __semihost_list_inherited(command);
}
