/* One run of the compiler, from its arguments to its exit status. */
#ifndef DRIVER_COMPILE_H
#define DRIVER_COMPILE_H

#include "toolchain.h"

/* What semihost-cc does: it chooses the toolchain, and adds our flags to the user's. */
int compile(const struct settings *settings, const struct arguments *given);
/* The rest of that, for arguments that have our flags already. */
int run_compiler(const struct settings *settings, const struct toolchain *toolchain,
                 struct arguments arguments);
int run_check(const struct settings *settings, const struct toolchain *toolchain,
              const struct arguments *arguments);

#endif
