/* The end of a run that has failed: by a crash, a signal or undefined behaviour. It is an exit like
 * any other, but semihost-run stops the core here first, to show the chain of calls. A program that
 * merely returns the same status does not come this way. */
#ifndef SEMIHOST_DIE_H
#define SEMIHOST_DIE_H

_Noreturn void __semihost_die(int status);
/* The same for a program that cannot be run as it is, with status 125 and `line` as the reason. */
_Noreturn void __semihost_give_up(const char *line);

#endif
