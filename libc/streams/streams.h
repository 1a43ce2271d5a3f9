/* The service takes 800 bytes, which would make a program that only prints larger than it is with
 * rdimon. Such a program can do without it, unless it seeks a standard stream or asks why a write
 * has failed. _write and _lseek cannot bring it in for those cases, since stdio links them into
 * every program. So the functions that a program must call in order to do either, such as fseek and
 * strerror, are replaced by the files of this folder. Each does what newlib's does, and has the
 * line below, which makes the linker add the service. Those that take a descriptor from the program
 * add the code for inherited ones in the same way. */
#ifndef SEMIHOST_STREAMS_H
#define SEMIHOST_STREAMS_H

#include <reent.h>
#include <stdio.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/descriptor/table.h"

LINK_SERVICE;

#endif
