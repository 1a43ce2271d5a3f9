/* newlib's has only what waitpid needs. The numbers are Linux's. */
#include_next <sys/wait.h>

#if __SEMIHOST_DECLARE_ALL && !defined(SEMIHOST_SYS_WAIT_H)
#define SEMIHOST_SYS_WAIT_H

#include <sys/signal.h>

#define WSTOPPED WUNTRACED
#define WEXITED 4
#define WCONTINUED 8
#define WNOWAIT 0x1000000

#define WIFCONTINUED(status) ((status) == 0xffff)

#if __POSIX_VISIBLE >= 200809 || __XSI_VISIBLE
typedef enum { P_ALL, P_PID, P_PGID } idtype_t;
#define P_ALL P_ALL
#define P_PID P_PID
#define P_PGID P_PGID

__BEGIN_DECLS
int waitid(idtype_t, id_t, siginfo_t *, int);
__END_DECLS
#endif

#if __MISC_VISIBLE
#define WCOREDUMP(status) ((status)&0x80)
#define WAIT_ANY (-1)
#define WAIT_MYPGRP 0

struct rusage;
__BEGIN_DECLS
pid_t wait3(int *, int, struct rusage *);
pid_t wait4(pid_t, int *, int, struct rusage *);
__END_DECLS
#endif

#endif
