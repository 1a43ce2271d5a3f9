/* newlib's types and declarations, with those of Linux's additions that programs use most. */
#include <sys/features.h>

#if !__SEMIHOST_THREADS
#include_next <pthread.h>
#elif !defined(SEMIHOST_PTHREAD_H)
#define SEMIHOST_PTHREAD_H

#include <sys/types.h>

#include <sys/_pthreadtypes.h>

typedef __uint32_t pthread_barrier_t, pthread_rwlock_t, pthread_spinlock_t;
typedef struct {
    int process_shared;
} pthread_barrierattr_t;
typedef struct {
    int process_shared;
} pthread_rwlockattr_t;
#define _PTHREAD_RWLOCK_INITIALIZER 0

/* newlib's of these have other types than Linux's, in some releases or in all. */
#define pthread_yield __newlib_pthread_yield
#define pthread_setschedparam __newlib_pthread_setschedparam
#include_next <pthread.h>
#undef pthread_yield
#undef pthread_setschedparam

#ifndef PTHREAD_STACK_MIN
#define PTHREAD_STACK_MIN 4096
#endif

__BEGIN_DECLS
int pthread_setschedparam(pthread_t, int, const struct sched_param *);

#if __GNU_VISIBLE
#define PTHREAD_MUTEX_RECURSIVE_NP PTHREAD_MUTEX_RECURSIVE
#define PTHREAD_MUTEX_ERRORCHECK_NP PTHREAD_MUTEX_ERRORCHECK
#define PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP ((pthread_mutex_t)PTHREAD_MUTEX_RECURSIVE << 30)
#define PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP ((pthread_mutex_t)PTHREAD_MUTEX_ERRORCHECK << 30)

int pthread_yield(void);
int pthread_getattr_np(pthread_t, pthread_attr_t *);
int pthread_tryjoin_np(pthread_t, void **);
int pthread_timedjoin_np(pthread_t, void **, const struct timespec *);
int pthread_mutex_clocklock(pthread_mutex_t *, clockid_t, const struct timespec *);
int pthread_cond_clockwait(pthread_cond_t *, pthread_mutex_t *, clockid_t, const struct timespec *);
int pthread_rwlock_clockrdlock(pthread_rwlock_t *, clockid_t, const struct timespec *);
int pthread_rwlock_clockwrlock(pthread_rwlock_t *, clockid_t, const struct timespec *);
#endif
__END_DECLS

#endif
