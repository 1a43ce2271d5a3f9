/* The C++ library's way to threads. <string> and <memory> include this, so with GCC's own form of
 * it every program would get the names of <unistd.h> and <signal.h>. This one includes nothing. */
#include <bits/c++config.h>

#ifndef __SEMIHOST_CXX_THREADS
#include_next <bits/gthr-default.h>
#elif !defined(__GTHREADS)

#define __GTHREADS 1
#define __GTHREADS_CXX0X 1
#define __GTHREAD_HAS_COND 1

typedef __UINT32_TYPE__ __gthread_t, __gthread_key_t, __gthread_cond_t;
typedef __UINT32_TYPE__ __gthread_mutex_t, __gthread_recursive_mutex_t;
typedef struct timespec __gthread_time_t;
typedef struct {
    int __unused_word, __state;
} __gthread_once_t;

#define __GTHREAD_MUTEX_INIT 0
#define __GTHREAD_RECURSIVE_MUTEX_INIT (1 << 30)
#define __GTHREAD_COND_INIT 0
#define __GTHREAD_ONCE_INIT                                                                        \
    { 1, 0 }

static inline int __gthread_active_p(void) {
    return 1;
}

extern "C" {
int __gthread_join(__gthread_t, void **) __asm__("pthread_join");
int __gthread_detach(__gthread_t) __asm__("pthread_detach");
int __gthread_equal(__gthread_t, __gthread_t) __asm__("pthread_equal");
__gthread_t __gthread_self(void) __asm__("pthread_self");
int __gthread_yield(void) __asm__("sched_yield");
int __gthread_once(__gthread_once_t *, void (*)(void)) __asm__("pthread_once");
int __gthread_key_create(__gthread_key_t *, void (*)(void *)) __asm__("pthread_key_create");
int __gthread_key_delete(__gthread_key_t) __asm__("pthread_key_delete");
void *__gthread_getspecific(__gthread_key_t) __asm__("pthread_getspecific");
int __gthread_setspecific(__gthread_key_t, const void *) __asm__("pthread_setspecific");
int __gthread_mutex_lock(__gthread_mutex_t *) __asm__("pthread_mutex_lock");
int __gthread_mutex_trylock(__gthread_mutex_t *) __asm__("pthread_mutex_trylock");
int __gthread_mutex_unlock(__gthread_mutex_t *) __asm__("pthread_mutex_unlock");
int __gthread_mutex_destroy(__gthread_mutex_t *) __asm__("pthread_mutex_destroy");
int __gthread_mutex_timedlock(__gthread_mutex_t *,
                              const __gthread_time_t *) __asm__("pthread_mutex_timedlock");
int __gthread_recursive_mutex_lock(__gthread_mutex_t *) __asm__("pthread_mutex_lock");
int __gthread_recursive_mutex_trylock(__gthread_mutex_t *) __asm__("pthread_mutex_trylock");
int __gthread_recursive_mutex_unlock(__gthread_mutex_t *) __asm__("pthread_mutex_unlock");
int __gthread_recursive_mutex_destroy(__gthread_mutex_t *) __asm__("pthread_mutex_destroy");
int __gthread_recursive_mutex_timedlock(__gthread_mutex_t *, const __gthread_time_t *) __asm__(
    "pthread_mutex_timedlock");
int __gthread_cond_signal(__gthread_cond_t *) __asm__("__semihost_notify_atomic");
int __gthread_cond_broadcast(__gthread_cond_t *) __asm__("__semihost_notify_atomic");
int __gthread_cond_destroy(__gthread_cond_t *) __asm__("pthread_cond_destroy");
int __gthread_cond_wait(__gthread_cond_t *, __gthread_mutex_t *) __asm__("__semihost_wait_atomic");
int __gthread_cond_wait_recursive(__gthread_cond_t *,
                                  __gthread_mutex_t *) __asm__("__semihost_wait_atomic");
int __gthread_cond_timedwait(__gthread_cond_t *, __gthread_mutex_t *,
                             const __gthread_time_t *) __asm__("pthread_cond_timedwait");
}

#endif
