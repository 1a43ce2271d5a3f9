/* For what ends a program abruptly. Without full_buffering.c, there is no output to rescue. */
#ifndef SEMIHOST_RESCUE_H
#define SEMIHOST_RESCUE_H

#include "libc/stdio/buffer.h"
#include "syscalls/hooks.h"

UNLESS_LINKED void __semihost_rescue_stdout(void) {}

#endif
