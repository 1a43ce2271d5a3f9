/* The l_pid of newlib's struct flock is a short, too small for Linux's process ids. So that
 * structure is given another name, and the one here has a whole pid_t. */
#ifndef SEMIHOST_SYS_DEFAULT_FCNTL_H
#define SEMIHOST_SYS_DEFAULT_FCNTL_H

#define flock __newlib_flock
#include_next <sys/_default_fcntl.h>
#undef flock

struct flock {
    short l_type, l_whence;
    off_t l_start, l_len;
    pid_t l_pid;
    short l_xxx; /* Unused, as in newlib's. */
};

#if __SEMIHOST_ADDS && __BSD_VISIBLE
__BEGIN_DECLS
int flock(int, int);
__END_DECLS
#endif

#if __SEMIHOST_DECLARE_ALL
#ifndef O_NDELAY
#define O_NDELAY O_NONBLOCK
#endif
/* O_SYNC does all that these ask, and more. */
#ifndef O_DSYNC
#define O_DSYNC O_SYNC
#endif
#ifndef O_RSYNC
#define O_RSYNC O_SYNC
#endif

/* These are in <unistd.h> too. */
#ifndef SEEK_SET
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#endif
#ifndef F_OK
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#endif
#if __MISC_VISIBLE && !defined(F_LOCK)
#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3
__BEGIN_DECLS
int lockf(int, int, off_t);
__END_DECLS
#endif
#endif

#if __SEMIHOST_DECLARE_ALL && __POSIX_VISIBLE >= 200112
#define POSIX_FADV_NORMAL 0
#define POSIX_FADV_RANDOM 1
#define POSIX_FADV_SEQUENTIAL 2
#define POSIX_FADV_WILLNEED 3
#define POSIX_FADV_DONTNEED 4
#define POSIX_FADV_NOREUSE 5

__BEGIN_DECLS
int posix_fadvise(int, off_t, off_t, int);
__END_DECLS
#endif

#endif
