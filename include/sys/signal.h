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

#endif
