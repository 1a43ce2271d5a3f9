/* Whether a name from addr2line is the one that a limit gives. */
#ifndef RUN_NAMES_H
#define RUN_NAMES_H

#include <stdbool.h>

/* `name` may leave out the return type, template arguments, ABI tags, parameters, and the ending of
 * one of GCC's copies, such as .part.0 or [clone .constprop.0]. */
bool is_named(const char *function, const char *name);

/* Debugging data has only the last part of the name of a C++ function with internal linkage. */
bool is_bare(const char *function);
/* Whether the function's name is bare, and could be that part of `name`. */
bool may_be_named(const char *function, const char *name);

#endif
