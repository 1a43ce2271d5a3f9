/* The parts of C++'s run time that were compiled for one thread. */
#include "libc/threads/wraps/wraps.h"
#include "protocol/memory.h"

/* The compiler looks at the first byte, and leaves the rest to us. */
struct guard {
    uint8_t is_done;
    uint16_t builder; /* The id of the thread that is constructing the object, or 0. */
};

WRAPPER(int, __cxa_guard_acquire, struct guard *guard) {
    __semihost_lock();
    while (guard->builder)
        wait_for(&(struct wait){"for a static object", guard, .holder = guard->builder});
    if (!guard->is_done)
        guard->builder = (uint16_t)__semihost_thread->id;
    return leave_with(!guard->is_done);
}

static void settle(struct guard *guard, bool is_done) {
    __semihost_lock();
    *guard = (struct guard){is_done, 0};
    __semihost_wake_all(guard);
    __semihost_unlock();
}

WRAPPER(void, __cxa_guard_release, struct guard *guard) {
    settle(guard, true);
}

WRAPPER(void, __cxa_guard_abort, struct guard *guard) {
    settle(guard, false);
}

struct destructor {
    struct destructor *next;
    void (*function)(void *);
    void *object;
};

WRAPPER(int, __cxa_thread_atexit, void (*function)(void *), void *object, void *module) {
    struct thread *self = __semihost_thread;
    (void)module;
    struct destructor *added = __semihost_allocate(sizeof *added);
    if (!added)
        return -1;
    *added = (struct destructor){self->destructors, function, object};
    self->destructors = added;
    return 0;
}

void __semihost_destroy_objects(void) {
    struct thread *self = __semihost_thread;
    for (struct destructor *newest; (newest = self->destructors); __semihost_release(newest)) {
        self->destructors = newest->next;
        newest->function(newest->object);
    }
}

/* On RISC-V, the first exception sorts the tables. */
WRAPPER(const void *, _Unwind_Find_FDE, void *pc, void *bases) {
    __semihost_lock();
    const void *found = __real__Unwind_Find_FDE(pc, bases);
    __semihost_unlock();
    return found;
}
