// Atomic operations of every size.
// also: m0 arm926-thumb
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>

#define TRY(type)                                                                                  \
    do {                                                                                           \
        static _Atomic type number;                                                                \
        static type plain;                                                                         \
        type expected = 1;                                                                         \
        number = (type)0xf00000f0f0f0f0f1;                                                         \
        number += 0x20, number -= 3, number |= 0x100, number &= ~4, number ^= 9;                   \
        show(atomic_compare_exchange_strong(&number, &expected, 7));                               \
        show(expected);                                                                            \
        show(atomic_compare_exchange_strong(&number, &expected, 7));                               \
        show(atomic_exchange(&number, 8));                                                         \
        show(number);                                                                              \
        show(__sync_sub_and_fetch(&plain, 2));                                                     \
        show(__atomic_fetch_nand(&plain, 6, __ATOMIC_SEQ_CST));                                    \
        show(__sync_val_compare_and_swap(&plain, 0, 1));                                           \
        plain = 0;                                                                                 \
        show(__sync_lock_test_and_set(&plain, 1));                                                 \
        show(__sync_bool_compare_and_swap(&plain, 1, 5));                                          \
        show(plain);                                                                               \
    } while (0)

static void show(uint64_t value) {
    printf("%x:%x\n", (unsigned)(value >> 32), (unsigned)value);
}

// clang would pad one of up to 16 bytes, and then compare the padding too.
struct five {
    int a, b, c, d, e;
};

int main(void) {
    TRY(uint8_t);
    TRY(uint16_t);
    TRY(uint32_t);
    TRY(uint64_t);
    static _Atomic struct five record;
    struct five first = {1, 2, 3, 0, 0}, expected = {0, 0, 9, 0, 0};
    atomic_store(&record, first);
    show(atomic_compare_exchange_strong(&record, &expected, first));
    show(atomic_compare_exchange_strong(&record, &expected, ((struct five){4, 5, 6, 0, 0})));
    struct five old = atomic_exchange(&record, first), last = atomic_load(&record);
    show(old.b);
    show(last.c + atomic_is_lock_free(&record));
    static atomic_flag flag = ATOMIC_FLAG_INIT;
    show(atomic_flag_test_and_set(&flag));
    show(atomic_flag_test_and_set(&flag));
    atomic_flag_clear(&flag);
    __sync_synchronize();
    return atomic_flag_test_and_set(&flag);
}
