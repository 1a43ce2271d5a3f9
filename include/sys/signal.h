/* On bare metal, newlib's struct sigaction has no sa_sigaction and hardly a flag, its siginfo_t has
 * no address, and its macros for sets check nothing. So those are given other names, or undefined.
 */
#ifdef SEMIHOST_NO_ADDITIONS
#include_next <sys/signal.h> /* Its struct sigaction has the same layout as ours. */
#elif !defined(SEMIHOST_SYS_SIGNAL_H)
#define SEMIHOST_SYS_SIGNAL_H

#define sigaction __newlib_sigaction
#define siginfo_t __newlib_siginfo_t
#define sigwaitinfo __newlib_sigwaitinfo
#define sigtimedwait __newlib_sigtimedwait
#include_next <sys/signal.h>
#undef sigaction
#undef siginfo_t
#undef sigwaitinfo
#undef sigtimedwait

#undef sigaddset
#undef sigdelset
#undef sigemptyset
#undef sigfillset
#undef sigismember

#if __POSIX_VISIBLE
#define SA_SIGINFO 0x02
#define SA_ONSTACK 0x04
#define SA_RESTART 0x08
#define SA_NODEFER 0x10
#define SA_RESETHAND 0x20

#define SI_KERNEL 0x80 /* The si_code of any fault. */

typedef struct {
    int si_signo, si_code, si_errno, si_status;
    pid_t si_pid;
    uid_t si_uid;
    void *si_addr;
#if __POSIX_VISIBLE >= 199309
    union sigval si_value;
#endif
} siginfo_t;
#endif

struct sigaction {
    __extension__ union {
        _sig_func_ptr sa_handler;
#if __POSIX_VISIBLE
        void (*sa_sigaction)(int, siginfo_t *, void *);
#endif
    };
    sigset_t sa_mask;
    int sa_flags;
};

#if __POSIX_VISIBLE
__BEGIN_DECLS
int sigaction(int, const struct sigaction *, struct sigaction *);
#if __POSIX_VISIBLE >= 199309
int sigwaitinfo(const sigset_t *, siginfo_t *);
int sigtimedwait(const sigset_t *, siginfo_t *, const struct timespec *);
#endif
__END_DECLS
#endif

#if __SEMIHOST_DECLARE_ALL && __POSIX_VISIBLE >= 200112
#define SA_NOMASK SA_NODEFER
#define SA_ONESHOT SA_RESETHAND
#define _NSIG NSIG
#define si_int si_value.sival_int
#define si_ptr si_value.sival_ptr

/* Handlers that describe a crash name these, although no signal here has such an si_code. */
#define ILL_ILLOPC 1
#define ILL_ILLOPN 2
#define ILL_ILLADR 3
#define ILL_ILLTRP 4
#define ILL_PRVOPC 5
#define ILL_PRVREG 6
#define ILL_COPROC 7
#define ILL_BADSTK 8
#define FPE_INTDIV 1
#define FPE_INTOVF 2
#define FPE_FLTDIV 3
#define FPE_FLTOVF 4
#define FPE_FLTUND 5
#define FPE_FLTRES 6
#define FPE_FLTINV 7
#define FPE_FLTSUB 8
#define SEGV_MAPERR 1
#define SEGV_ACCERR 2
#define BUS_ADRALN 1
#define BUS_ADRERR 2
#define BUS_OBJERR 3
#define TRAP_BRKPT 1
#define TRAP_TRACE 2
#define POLL_IN 1
#define POLL_OUT 2
#define POLL_MSG 3
#define POLL_ERR 4
#define POLL_PRI 5
#define POLL_HUP 6

#define CLD_EXITED 1
#define CLD_KILLED 2
#define CLD_DUMPED 3
#define CLD_TRAPPED 4
#define CLD_STOPPED 5
#define CLD_CONTINUED 6

__BEGIN_DECLS
int siginterrupt(int, int);
__END_DECLS
#endif

#endif
