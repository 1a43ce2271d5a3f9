/* The small programs with which a build system checks what the target has. */
#ifndef DRIVER_CHECK_H
#define DRIVER_CHECK_H

#include "arguments.h"

bool is_check(const struct arguments *arguments);
/* They hide the calls that cannot work. */
struct words check_flags(bool is_lean, bool is_for_board);
/* A check may be run, and configuring must need no board. So this gives it without the project's
 * linker script, if it has one, and marked so that semihost-run keeps it on the emulator. */
struct arguments for_emulator(const struct arguments *arguments, bool *had_script);

#endif
