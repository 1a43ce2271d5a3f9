/* What exec and posix_spawn share. */
#ifndef SEMIHOST_PROGRAM_H
#define SEMIHOST_PROGRAM_H

#include <signal.h>

#include "libc/command/command.h"

struct program_request {
    struct host_command command;
    struct host_program program;
};

/* In place of an environment: the program's own, of which `environ` may hold only a part. */
#define OWN_ENVIRONMENT ((char *const *)-1)

/* As __semihost_prepare_command. `request` is all zeros but for the arguments and how the file is
 * found. */
int __semihost_prepare_program(struct program_request *request, const char *name,
                               char *const environment[]);
/* As the fields of host_program have them. */
long __semihost_signals_on_linux(const sigset_t *signals);

#endif
