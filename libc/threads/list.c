/* The threads' records and ids. */
#include <string.h>

#include "libc/threads/threads.h"
#include "protocol/memory.h"

/* Records are used again, since each keeps the memory that newlib has taken for its numbers. */
static struct thread *spare;

static struct thread *find(pthread_t id) {
    struct thread *thread = &__semihost_main_thread;
    while (thread && thread->id != id)
        thread = thread->next;
    return thread;
}

struct thread *__semihost_enter_thread(pthread_t id) {
    __semihost_lock();
    return id ? find(id) : NULL;
}

struct thread *__semihost_new_thread(void) {
    static pthread_t last = 1;
    for (int tries = 0; tries < ID_MASK; tries++) {
        last = last + 1 < ID_MASK ? last + 1 : 2;
        if (find(last))
            continue;
        struct thread *thread = spare ? spare : __semihost_allocate(sizeof *thread);
        if (thread) {
            spare = thread->next;
            thread->next = NULL;
            thread->id = last;
        }
        return thread;
    }
    return NULL;
}

void __semihost_drop_thread(struct thread *thread) {
    if (thread == &__semihost_main_thread) { /* It heads the list. */
        thread->id = 0;
        return;
    }
    FOR_EACH_THREAD(each) {
        if (each->next == thread)
            each->next = thread->next;
    }
    memset(thread, 0, offsetof(struct thread, numbers));
    thread->next = spare;
    spare = thread;
}

OVERRIDABLE pthread_t pthread_self(void) {
    return __semihost_thread->id;
}

OVERRIDABLE int pthread_equal(pthread_t first, pthread_t second) {
    return first == second;
}
