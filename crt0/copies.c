/* Fills the sections of the user's that run at one address and are loaded at another, such as one
 * in a second RAM. specs/copies links this only if there are any, and defines the symbols. */
#include <stdint.h>

#define ALL_COPIES(COPY) COPY(0) COPY(1) COPY(2) COPY(3) COPY(4) COPY(5) COPY(6) COPY(7)
#define DECLARE(index)                                                                             \
    extern char __semihost_copy_from_##index[] __attribute__((weak)),                              \
        __semihost_copy_to_##index[] __attribute__((weak)),                                        \
        __semihost_copy_size_##index[] __attribute__((weak));
#define ROW(index)                                                                                 \
    {__semihost_copy_from_##index, __semihost_copy_to_##index, __semihost_copy_size_##index},

ALL_COPIES(DECLARE)

void __real___semihost_load_memory(void);
void __wrap___semihost_load_memory(void);

/* The second address may be an alias of the flash itself, so only what differs is written. */
void __wrap___semihost_load_memory(void) {
    static const struct copy {
        const char *from;
        volatile char *to;
        const char *size;
    } copies[] = {ALL_COPIES(ROW)};
    __real___semihost_load_memory();
    for (const struct copy *copy = copies; copy < copies + sizeof copies / sizeof *copies; copy++)
        for (uintptr_t i = 0; i < (uintptr_t)copy->size; i++)
            if (copy->to[i] != copy->from[i])
                copy->to[i] = copy->from[i];
}
