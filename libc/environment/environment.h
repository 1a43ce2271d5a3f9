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

/* To refer to it strongly would link environ.c. Where that is not wanted, newlib defines it. */
extern char **environ __attribute__((weak));

/* getenv.c. These need the lock.
 * Notes that the program has used `name`, and the first time, fetches its value if that is wanted.
 */
int __semihost_use_name(const char *name, bool wants_value);
/* Where it is in `environ`, or -1. */
int __semihost_index_of(const char *name);
/* Puts `entry` there, in place of any that `name` has. */
int __semihost_put_entry(const char *name, char *entry);
/* The variables that the program has named, with the values that they have now. */
struct host_variable *__semihost_named_variables(void);

#endif
