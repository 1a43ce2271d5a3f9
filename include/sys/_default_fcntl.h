/* The l_pid of newlib's struct flock is a short, too small for Linux's process ids. So that
 * structure is given another name, and the one here takes in the spare short that follows. */
#ifndef SEMIHOST_SYS_DEFAULT_FCNTL_H
#define SEMIHOST_SYS_DEFAULT_FCNTL_H

#define flock __newlib_flock
#include_next <sys/_default_fcntl.h>
#undef flock

struct flock {
    short l_type, l_whence;
    off_t l_start, l_len;
    pid_t l_pid;
};

#if __BSD_VISIBLE
__BEGIN_DECLS
int flock(int, int);
__END_DECLS
#endif

#endif
