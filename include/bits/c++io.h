/* A file stream has a lock that it never uses, whose type is in the names of the library's
 * functions. So it stays what it is with no threads. */
#include <bits/c++config.h>
#include <bits/gthr.h>

#ifdef __SEMIHOST_CXX_THREADS
#define __gthread_mutex_t int
#endif
#include_next <bits/c++io.h>
#undef __gthread_mutex_t
