#ifndef DRIVER_SHARED_H
#define DRIVER_SHARED_H

#include "arguments.h"

/* What is done for -shared. Nothing can be loaded at run time, so the output is an archive of one
 * object, which a program's link takes in. As on Linux, what the library exports gives way to the
 * program's own definitions, or an earlier library's, and what it hides is its own. */
void link_shared(const char *gcc, const struct arguments *arguments);

#endif
