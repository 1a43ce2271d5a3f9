/* Programs that this machine can execute, and that are built as Unix ones. */
#ifndef DRIVER_RUNNABLE_H
#define DRIVER_RUNNABLE_H

#include "settings.h"

/* The macros that say that the system is a Unix. */
struct words unix_macros(const struct settings *settings);
/* Adds all the flags for such a program. With them, GCC has make_runnable called after a link. */
void ask_for_runnable(struct arguments *flags, const struct settings *settings, bool is_check);
void make_runnable(const char *program);

#endif
