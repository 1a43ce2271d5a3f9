/* Thread-specific values. */
#include <limits.h>

#include "libc/threads/threads.h"
#include "protocol/memory.h"

enum { STEP = 8 };

static struct key {
    bool is_used;
    void (*destructor)(void *);
} * keys;
static size_t key_count;

static bool is_key(pthread_key_t key) {
    return key < key_count && keys[key].is_used;
}

OVERRIDABLE int pthread_key_create(pthread_key_t *result, void (*destructor)(void *)) {
    pthread_key_t key = 0;
    __semihost_lock();
    while (is_key(key))
        key++;
    if (key == PTHREAD_KEYS_MAX)
        return leave_with(EAGAIN);
    if (key == key_count) {
        struct key *more = enlarge(keys, key * sizeof *keys, (key + STEP) * sizeof *keys);
        if (!more)
            return leave_with(ENOMEM);
        keys = more;
        key_count += STEP;
    }
    keys[key] = (struct key){true, destructor};
    *result = key;
    return leave_with(0);
}

OVERRIDABLE int pthread_key_delete(pthread_key_t key) {
    __semihost_lock();
    if (!is_key(key))
        return leave_with(EINVAL);
    keys[key].is_used = false;
    FOR_EACH_THREAD(each) {
        if (key < each->value_count)
            each->values[key] = NULL;
    }
    return leave_with(0);
}

OVERRIDABLE void *pthread_getspecific(pthread_key_t key) {
    const struct thread *self = __semihost_thread;
    return key < self->value_count ? self->values[key] : NULL;
}

OVERRIDABLE int pthread_setspecific(pthread_key_t key, const void *value) {
    struct thread *self = __semihost_thread;
    __semihost_lock();
    if (!is_key(key))
        return leave_with(EINVAL);
    if (key >= self->value_count) {
        void **more =
            enlarge(self->values, self->value_count * sizeof *more, key_count * sizeof *more);
        if (!more)
            return leave_with(ENOMEM);
        self->values = more;
        self->value_count = key_count;
    }
    self->values[key] = (void *)value;
    return leave_with(0);
}

void __semihost_destroy_values(void) {
    struct thread *self = __semihost_thread;
    __semihost_lock();
    for (int round = 0; round < PTHREAD_DESTRUCTOR_ITERATIONS; round++) {
        for (size_t key = 0; key < self->value_count; key++) {
            void *value = self->values[key], (*destructor)(void *) = keys[key].destructor;
            if (!value || !destructor)
                continue;
            self->values[key] = NULL;
            __semihost_unlock();
            destructor(value);
            __semihost_lock();
        }
    }
    __semihost_release(self->values);
    self->values = NULL;
    self->value_count = 0;
    __semihost_unlock();
}
