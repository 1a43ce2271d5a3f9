/* The operations on a number of one size. The file that includes this defines `number`, and gives
 * the size to OPERATIONS. */
#include "libc/atomic/atomic.h"

enum change { KEEP, SET, ADD, SUBTRACT, AND, OR, XOR, NAND };

static number changed(number old, enum change change, number value) {
    switch (change) {
    case KEEP:
        return old;
    case SET:
        return value;
    case ADD:
        return old + value;
    case SUBTRACT:
        return old - value;
    case AND:
        return old & value;
    case OR:
        return old | value;
    case XOR:
        return old ^ value;
    default:
        return ~(old & value);
    }
}

/* Both give the old value. */
static number apply(volatile number *place, enum change change, number value) {
    uintptr_t state = __semihost_hold_interrupts();
    number old = *place;
    if (change != KEEP) /* What is only read may be in flash. */
        *place = changed(old, change, value);
    __semihost_restore_interrupts(state);
    return old;
}

static number set_if(volatile number *place, number expected, number value) {
    uintptr_t state = __semihost_hold_interrupts();
    number old = *place;
    if (old == expected)
        *place = value;
    __semihost_restore_interrupts(state);
    return old;
}

/* clang-format off */
#define GIVING_OLD(name, change) \
    LIBRARY_CALL(number, name, volatile number *place, number value) { \
        return apply(place, change, value); \
    }
#define GIVING_NEW(name, change) \
    LIBRARY_CALL(number, name, volatile number *place, number value) { \
        return changed(apply(place, change, value), change, value); \
    }
#define ARITHMETIC(name, change, size) \
    GIVING_OLD(__atomic_fetch_##name##_##size, change) \
    GIVING_NEW(__atomic_##name##_fetch_##size, change) \
    GIVING_OLD(__sync_fetch_and_##name##_##size, change) \
    GIVING_NEW(__sync_##name##_and_fetch_##size, change)

#define OPERATIONS(size) \
    ARITHMETIC(add, ADD, size) \
    ARITHMETIC(sub, SUBTRACT, size) \
    ARITHMETIC(and, AND, size) \
    ARITHMETIC(or, OR, size) \
    ARITHMETIC(xor, XOR, size) \
    ARITHMETIC(nand, NAND, size) \
    GIVING_OLD(__atomic_exchange_##size, SET) \
    GIVING_OLD(__atomic_store_##size, SET) \
    GIVING_OLD(__sync_lock_test_and_set_##size, SET) \
    LIBRARY_CALL(number, __atomic_load_##size, volatile number *place) { \
        return apply(place, KEEP, 0); \
    } \
    LIBRARY_CALL(void, __sync_lock_release_##size, volatile number *place) { \
        apply(place, SET, 0); \
    } \
    LIBRARY_CALL(number, __sync_val_compare_and_swap_##size, \
                 volatile number *place, number expected, number value) { \
        return set_if(place, expected, value); \
    } \
    LIBRARY_CALL(bool, __sync_bool_compare_and_swap_##size, \
                 volatile number *place, number expected, number value) { \
        return set_if(place, expected, value) == expected; \
    } \
    LIBRARY_CALL(bool, __atomic_compare_exchange_##size, \
                 volatile number *place, number *expected, number value) { \
        number hoped = *expected, old = set_if(place, hoped, value); \
        if (old != hoped) \
            *expected = old; \
        return old == hoped; \
    }
/* clang-format on */
