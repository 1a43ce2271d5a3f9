/* The one order of locks: ours is taken before any of newlib's.
 *
 * stdio holds a stream's lock when it makes a call, which takes ours. But with ours held, the
 * library may use a stream, malloc or the environment. Two tasks could then each hold the lock that
 * the other wants. So every function by which newlib takes a lock is wrapped to take ours first.
 * That also makes newlib safe for tasks with no more than semihost_lock defined.
 *
 * This file has those of a newlib that was built with retargetable locks. */
#include "syscalls/call.h"

struct __lock;

#define WRAP(acquire, release)                                                                     \
    void __real_##acquire(struct __lock *lock), __wrap_##acquire(struct __lock *lock);             \
    void __real_##release(struct __lock *lock), __wrap_##release(struct __lock *lock);             \
    OVERRIDABLE void __wrap_##acquire(struct __lock *lock) {                                       \
        __semihost_lock();                                                                         \
        __real_##acquire(lock);                                                                    \
    }                                                                                              \
    OVERRIDABLE void __wrap_##release(struct __lock *lock) {                                       \
        __real_##release(lock);                                                                    \
        __semihost_unlock();                                                                       \
    }

WRAP(__retarget_lock_acquire, __retarget_lock_release)
WRAP(__retarget_lock_acquire_recursive, __retarget_lock_release_recursive)
