/* The toolchain's C++ library was configured with no threads. Nearly all that it would have had is
 * in its headers, which this turns on. libc/threads/cxx/ has the rest. */
#ifdef __cplusplus /* See <thread>. */
extern "C++" {
#endif
#include_next <bits/c++config.h>
#ifdef __cplusplus
}
#endif

#include <sys/features.h>

#if __SEMIHOST_THREADS && !defined(_GLIBCXX_HAS_GTHREADS)
#define __SEMIHOST_CXX_THREADS 1
#define _GLIBCXX_HAS_GTHREADS 1
#undef _GTHREAD_USE_MUTEX_TIMEDLOCK
#define _GTHREAD_USE_MUTEX_TIMEDLOCK 1
#define _GLIBCXX_USE_NANOSLEEP 1
#define _GLIBCXX_USE_SCHED_YIELD 1
#define _GLIBCXX_HAVE_TLS 1
/* With these, a shared_ptr keeps the layout that it has with no threads. Where the core has no
 * atomic instructions, libc/atomic/ serves. */
#define _GLIBCXX_HAVE_ATOMIC_LOCK_POLICY 1
#define _GLIBCXX_ATOMIC_BUILTINS 1
#define _GLIBCXX_ATOMIC_WORD_BUILTINS 1
#endif
