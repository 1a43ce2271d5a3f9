/* To seek a standard stream, or to learn why a transfer on one has failed, takes the service. A
 * program that only prints should not pay for that, but stdio links _write into every program, and
 * _read and _lseek with sscanf, so those cannot ask for it. The files of this folder do instead.
 * Each stands in front of a function that a program calls only if it can tell the difference, and
 * adds nothing but this request to the linker. stdio/refill.c does the same for reading. */
#ifndef SEMIHOST_STREAMS_H
#define SEMIHOST_STREAMS_H

#include <reent.h>
#include <stdio.h>
#include <unistd.h>

#include "syscalls/call.h"

LINK_EXACT_STREAMS;

#endif
