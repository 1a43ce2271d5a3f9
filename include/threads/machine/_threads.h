/* The types that newlib's <threads.h> leaves to the system. Each is the same as POSIX's. */
#ifndef SEMIHOST_MACHINE_THREADS_H
#define SEMIHOST_MACHINE_THREADS_H

#include <sys/cdefs.h>
#include <sys/types.h>

#include <sys/_pthreadtypes.h>

typedef pthread_t thrd_t;
typedef pthread_mutex_t mtx_t;
typedef pthread_cond_t cnd_t;
typedef pthread_key_t tss_t;
typedef pthread_once_t once_flag;

#define ONCE_FLAG_INIT _PTHREAD_ONCE_INIT
#define TSS_DTOR_ITERATIONS 4

#ifndef TIME_UTC
#define TIME_UTC 1
#include <time.h>
__BEGIN_DECLS
int timespec_get(struct timespec *, int);
__END_DECLS
#endif

#endif
