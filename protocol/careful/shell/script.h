/* What semihosting has no operation for, done by the host's POSIX shell. */
#ifndef SEMIHOST_SCRIPT_H
#define SEMIHOST_SCRIPT_H

#include "protocol/careful/parts.h"

/* The start of a script that works in the directory $p. Not every shell says why cd has failed. */
#define ENTER_DIRECTORY "{ CDPATH= cd -P \"$p\" || ! echo denied; } && "

/* Runs `script`, which is always a constant, with `path` in $p and `number` in $n. If it fails, the
 * end of its message gives the error. `output`, unless null, is opened on a nameless file that
 * holds what the script printed and then a slash; such a script may be run more than once. */
int __semihost_script(const char *script, const char *path, unsigned long number,
                      struct host_file *output);

#endif
