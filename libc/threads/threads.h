/* What the files of POSIX's threads share. Unless it says otherwise, a function needs the lock. */
#ifndef SEMIHOST_THREADS_H
#define SEMIHOST_THREADS_H

#include <pthread.h>

#include "libc/schedule/thread.h"
#include "syscalls/time/clocks.h"

/* Since an exception may pass through this code, GCC would describe its frames only in .eh_frame.
 * On RISC-V that becomes a part of the data, where GDB does not look. */
#ifdef __riscv
__asm__(".cfi_sections .eh_frame, .debug_frame");
#endif

/* An id must fit in a mutex. */
enum { ID_MASK = 0xffff };
/* The clock of a thread's processor time is this plus its id. */
enum { FIRST_THREAD_CLOCK = 0x10000 };

/* list.c. The first takes the lock, and gives null if there is no such thread. */
struct thread *__semihost_enter_thread(pthread_t id);
/* A thread that is in no list, with a new id; or null. The second takes one out of the list. */
struct thread *__semihost_new_thread(void);
void __semihost_drop_thread(struct thread *thread);

/* stack.c. The second is false if there is no room. */
size_t __semihost_default_stack_size(void);
bool __semihost_make_stack(struct thread *thread, const pthread_attr_t *attributes);

/* switch.c: what a thread does first, whenever it has been switched to. Interrupts are held. */
void __semihost_arrive(void);
/* Brings the running thread's processor time up to date. */
void __semihost_count_time(void);

/* exit.c. It needs no lock. */
_Noreturn void __semihost_finish_thread(void *result);

/* These run as a thread ends, and take the lock themselves. keys.c, and wraps/cxx.c. */
void __semihost_destroy_values(void);
void __semihost_destroy_objects(void);
/* wraps/streams.c */
void __semihost_leave_streams(void);

/* mutex.c: as the public ones. A null `deadline` is for ever. The second gives any thread that
 * should now be let run. */
int __semihost_lock_mutex(pthread_mutex_t *mutex, clockid_t clock, const struct timespec *deadline);
int __semihost_unlock_mutex(pthread_mutex_t *mutex, struct thread **starving);

/* condition.c, for include/bits/gthr-default.h. They take the lock themselves. */
int __semihost_notify_atomic(pthread_cond_t *condition);
int __semihost_wait_atomic(pthread_cond_t *condition, pthread_mutex_t *mutex);

/* False if it is not valid. */
static inline bool set_deadline(struct wait *wait, clockid_t clock,
                                const struct timespec *deadline) {
    if (!deadline)
        return true;
    wait->clock = clock;
    wait->deadline = deadline->tv_sec < 0 ? 0 : nanoseconds_of(deadline);
    return (clock == CLOCK_REALTIME || clock == CLOCK_MONOTONIC) && deadline->tv_nsec >= 0 &&
           deadline->tv_nsec < NANOSECONDS_PER_SECOND;
}

/* As __semihost_block, for a wait that no signal ends. Gives 0 or ETIMEDOUT. */
static inline int wait_for(const struct wait *wait) {
    int error = __semihost_block(wait);
    if (error == -ECANCELED)
        __semihost_test_cancel();
    return error == -ETIMEDOUT ? ETIMEDOUT : 0;
}

/* These functions give their error, and leave errno alone. */
static inline int leave_with(int error) {
    __semihost_unlock();
    return error;
}

#endif
