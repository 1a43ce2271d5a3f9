/* The environment that semihost-run passes on. It stays on the host, and a variable is fetched when
 * the program first names it, so that its size does not matter to a small board. */
#ifndef SEMIHOST_ENVIRONMENT_H
#define SEMIHOST_ENVIRONMENT_H

#include "syscalls/call.h"

/* environ.c: set once `environ` holds all of it. That file is linked only if the program names
 * `environ`, so the flag may be missing. */
extern bool __semihost_inherited_all __attribute__((weak));

static inline bool inherited_all(void) {
    return &__semihost_inherited_all && __semihost_inherited_all;
}

/* getenv.c: the variables that the program has named, with the values that they have now. */
struct host_variable *__semihost_named_variables(void);

#endif
