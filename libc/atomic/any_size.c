/* The operations on an object of any other size, such as a structure. */
#include <string.h>

#include "libc/atomic/atomic.h"

LIBRARY_CALL(void, __atomic_load, size_t size, const void *place, void *value) {
    uintptr_t state = __semihost_hold_interrupts();
    memcpy(value, place, size);
    __semihost_restore_interrupts(state);
}

LIBRARY_CALL(void, __atomic_store, size_t size, void *place, const void *value) {
    uintptr_t state = __semihost_hold_interrupts();
    memcpy(place, value, size);
    __semihost_restore_interrupts(state);
}

/* `value` and `old` may be the same. */
LIBRARY_CALL(void, __atomic_exchange, size_t size, char *place, const char *value, char *old) {
    uintptr_t state = __semihost_hold_interrupts();
    for (size_t i = 0; i < size; i++) {
        char byte = place[i];
        place[i] = value[i];
        old[i] = byte;
    }
    __semihost_restore_interrupts(state);
}

LIBRARY_CALL(bool, __atomic_compare_exchange, size_t size, void *place, void *expected,
             const void *value) {
    uintptr_t state = __semihost_hold_interrupts();
    bool same = memcmp(place, expected, size) == 0;
    memcpy(same ? place : expected, same ? value : place, size);
    __semihost_restore_interrupts(state);
    return same;
}

/* GCC asks only about what it has no instruction for. */
LIBRARY_CALL(bool, __atomic_is_lock_free, void) {
    return false;
}

/* For a core that has no barrier, and so keeps its accesses in order. The call stops the compiler.
 */
LIBRARY_CALL(void, __sync_synchronize, void) {
    __asm__ volatile("" ::: "memory");
}
