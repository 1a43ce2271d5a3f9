/* What the program knows of itself as a process. */
#ifndef SEMIHOST_PROCESS_H
#define SEMIHOST_PROCESS_H

#include "syscalls/call.h"

/* getpid.c: 0 until the host has been asked. */
extern int __semihost_pid;

/* These two are false, unless libc/fork/ is linked. */
bool __semihost_can_fork(void);
bool __semihost_is_child(void);

#endif
