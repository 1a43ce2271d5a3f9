/* newlib hides the POSIX clocks on bare-metal targets. */
#ifndef SEMIHOST_TIME_H
#define SEMIHOST_TIME_H

#include_next <time.h>

#if __SEMIHOST_ADDS && __POSIX_VISIBLE >= 199309
#ifndef CLOCK_PROCESS_CPUTIME_ID
#define CLOCK_PROCESS_CPUTIME_ID ((clockid_t)2)
#endif
#ifndef CLOCK_THREAD_CPUTIME_ID
#define CLOCK_THREAD_CPUTIME_ID ((clockid_t)3)
#endif
#ifndef CLOCK_MONOTONIC
#define CLOCK_MONOTONIC ((clockid_t)4)
#endif
#ifndef CLOCK_MONOTONIC_RAW
#define CLOCK_MONOTONIC_RAW ((clockid_t)5)
#endif

__BEGIN_DECLS
int clock_gettime(clockid_t, struct timespec *);
int clock_getres(clockid_t, struct timespec *);
int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *);
int nanosleep(const struct timespec *, struct timespec *);
__END_DECLS
#endif

#if __SEMIHOST_DECLARE_ALL && __ISO_C_VISIBLE >= 2011 && !defined(TIME_UTC)
#define TIME_UTC 1
__BEGIN_DECLS
int timespec_get(struct timespec *, int);
__END_DECLS
#endif

#if __SEMIHOST_DECLARE_ALL && __MISC_VISIBLE
__BEGIN_DECLS
time_t timegm(struct tm *);
__END_DECLS
#endif

#if __SEMIHOST_DECLARE_ALL && (__MISC_VISIBLE || __XSI_VISIBLE)
__BEGIN_DECLS
extern long timezone;
extern int daylight;
__END_DECLS
#endif

#endif
