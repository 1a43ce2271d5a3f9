/* The end of a run that has failed. */
#ifndef SEMIHOST_DIE_H
#define SEMIHOST_DIE_H

#include "protocol/standard/standard.h"

/* __semihost_die for a program that cannot be run as it is, with status 125 and `line` as the
 * reason. */
_Noreturn void __semihost_give_up(const char *line);

#endif
