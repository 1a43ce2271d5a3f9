/* The run-time side of -fsanitize=address. mk/asan.mk has the compiler's side.
 *
 * Each granule of 8 bytes has one byte of shadow, which says whether the program may touch it. With
 * no MMU, there is no room for a shadow of every address. So only a few windows have one: the RAM,
 * and wherever else there are variables. A device, or anything else outside them, passes. */
#ifndef SEMIHOST_SHADOW_H
#define SEMIHOST_SHADOW_H

#include "syscalls/call.h"

enum { GRANULE = 8, MOST_WINDOWS = 8 };

/* A shadow of 0 allows the whole granule, and one of 1 to 7 that many bytes. These allow none. The
 * compiler's code writes the first four by itself. */
enum poison {
    BEFORE_FRAME = 0xf1,
    BETWEEN_LOCALS = 0xf2,
    AFTER_FRAME = 0xf3,
    OUT_OF_SCOPE = 0xf8,
    BESIDE_ALLOCA = 0xca,
    BY_PROGRAM = 0xf7,
    AFTER_GLOBAL = 0xf9,
    BESIDE_BLOCK = 0xfa,
    BEFORE_BLOCK = 0xfb, /* The last granule of a block's header, and no other. */
    FREED = 0xfd,
};

struct window {
    uintptr_t start, size;
    uint8_t *shadow;
};

/* Start-up code in C makes checks while RAM still holds anything at all. So they are on only while
 * `state` has one unlikely value. After a reset it may be left over, and semihost-run clears it. */
#define CHECKS_ARE_ON 0x5adde115
extern struct shadows {
    uint32_t state;
    struct window windows[MOST_WINDOWS + 1]; /* The first has the heap. An empty one ends them. */
} __semihost_shadows;

static inline bool checks_are_on(void) {
    return __semihost_shadows.state == CHECKS_ARE_ON;
}

/* Null if it is in none. */
static inline const struct window *window_of(uintptr_t address) {
    for (const struct window *window = __semihost_shadows.windows; window->size; window++)
        if (address - window->start < window->size)
            return window;
    return NULL;
}

static inline uint8_t *shadow_in(const struct window *window, uintptr_t address) {
    return window->shadow + (address - window->start) / GRANULE;
}

/* 0 if it is in no window. */
static inline uint8_t shadow_of(uintptr_t address) {
    const struct window *window = window_of(address);
    return window ? *shadow_in(window, address) : 0;
}

static inline uintptr_t round_up(uintptr_t value, uintptr_t step) {
    return (value + step - 1) & -step;
}

/* In a function that the program calls, an address within that call. */
#define CALLER ((uintptr_t)__builtin_return_address(0) - 2)

/* shadow.c. `start` is that of a granule, and what is in no window is skipped. */
void __semihost_poison(uintptr_t start, size_t size, uint8_t poison);
void __semihost_unpoison(uintptr_t start, size_t size);
/* How many of these bytes come before the first that is poisoned. */
size_t __semihost_unpoisoned(uintptr_t start, size_t size);
/* Why that byte is poisoned. */
uint8_t __semihost_poison_at(uintptr_t address);

/* windows.c. The first may be called again, and gives the size of the heap. */
size_t __semihost_start_checks(void);
/* Ends the run if there is no room for its shadow. */
void __semihost_add_window(uintptr_t start, uintptr_t end);
/* Memory for our own use, which is not checked and never freed. Likewise. */
void *__semihost_take_for_checks(size_t size);
/* Whether the program is linked for a default board, where local variables are checked too. */
bool __semihost_checks_stack(void);

/* access.c. The first is __semihost_unpoisoned, for a program that is about to touch them. */
enum access { READ, WRITE };
size_t __semihost_accessible(uintptr_t start, size_t size);
void __semihost_check_access(uintptr_t start, size_t size, enum access access, uintptr_t pc);

#endif
