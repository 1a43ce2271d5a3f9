/* Nearly every header includes this one, and an RTOS may have its own of the types that newlib has
 * never had here. So those are left to our <pthread.h>. */
#include <sys/features.h>

#if __SEMIHOST_THREADS
#undef _POSIX_BARRIERS
#undef _POSIX_READER_WRITER_LOCKS
#undef _POSIX_SPIN_LOCKS
#endif

#include_next <sys/_pthreadtypes.h>

#if __SEMIHOST_THREADS
#define _POSIX_BARRIERS 200809L
#define _POSIX_READER_WRITER_LOCKS 200809L
#define _POSIX_SPIN_LOCKS 200809L
#endif
