/* newlib declares these two only along with the calls that change a process's priority. */
#include_next <sched.h>

#if __SEMIHOST_THREADS && !defined(SEMIHOST_SCHED_H)
#define SEMIHOST_SCHED_H
__BEGIN_DECLS
int sched_get_priority_max(int);
int sched_get_priority_min(int);
__END_DECLS
#endif
