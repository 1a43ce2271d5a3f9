/* The plain reading of the specification, as far as both links share it: modes, errors, clocks and
 * the exit. No host is known by name here. lean/ builds its calls straight on this, and quirks/
 * adds the work-rounds for the default link. A negative result is minus an errno value. */
#ifndef SEMIHOST_STANDARD_H
#define SEMIHOST_STANDARD_H

#include "protocol/operations/operation.h"
#include "protocol/types.h"

/* handle.c: the mode of fopen that comes nearest to the flags of open. Only O_TRUNC gives one that
 * empties the file. All are binary, so that no host alters the data. */
enum semihost_mode __semihost_mode_for(int flags);
/* Opens `path` in that mode. If `creates` is set it makes a missing file, as the mode may not.
 * Gives the handle, or -1 with the host's errno set. */
intptr_t __semihost_open_handle(const char *path, enum semihost_mode mode, bool creates);

/* Opens standard stream 0, 1 or 2. Modes w and a are apart only on a host with the extension for
 * it, and any other takes both for its one output, so there is no need to ask. */
static inline intptr_t open_standard_stream(int stream) {
    return call3(SEMIHOST_SYS_OPEN, (uintptr_t) ":tt", stream * SEMIHOST_MODE_W, sizeof ":tt" - 1);
}

/* error.c. SYS_ERRNO gives the host's own number. Up to this one, all systems agree. */
enum { LAST_COMMON_ERROR = 34 };
/* The C library's error for a number of Linux's or of GDB's, or -EIO for one that means nothing. */
int __semihost_translate_error(int number);
/* Why the last operation failed, on a host that has those numbers. */
int __semihost_standard_error(void);

/* features.c */
#define FEATURES_NAME ":semihosting-features"

/* exit.c */
_Noreturn void __semihost_exit(int status);
/* die.S: the end of a run that has failed, by a crash, a signal or undefined behaviour. It is an
 * exit like any other, but semihost-run stops the core here first. That is how it tells such an end
 * from a program that merely returns the same status. */
_Noreturn void __semihost_die(int status);

#endif
