/* What the calls that start a command share. */
#ifndef SEMIHOST_COMMAND_H
#define SEMIHOST_COMMAND_H

#include "syscalls/call.h"

/* Gives `command` the program's descriptors and environment. It needs the lock, and the caller
 * frees `command->files`. */
int __semihost_prepare_command(struct host_command *command, const char *text);
/* Takes a command's wait status, or an error, and gives it with newlib's number for a signal. */
int __semihost_status_for_program(int status);
/* wait.c: as waitpid, but it may take waitid's options. */
int __semihost_wait_for_change(int process, int *status, int options, bool as_waitid);

#endif
