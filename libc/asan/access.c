/* The checks of each load and store. The compiler either calls one, or looks at the shadow itself
 * and calls a __asan_report function if it finds poison. That may be a false alarm: what it has
 * read for a device is no shadow at all. So the two are the same function. */
#include "libc/asan/report.h"
#include "libc/asan/stack.h"

size_t __semihost_accessible(uintptr_t start, size_t size) {
    if (!checks_are_on())
        return size;
    size_t allowed;
    do
        allowed = __semihost_unpoisoned(start, size);
    while (allowed < size && __semihost_clear_if_stale(start + allowed));
    return allowed;
}

/* Under an emulator a call costs more than a loop, and most strings are short. */
static inline bool is_short_and_allowed(uintptr_t start, size_t size) {
    enum { SHORT = 64 };
    const struct window *window = checks_are_on() ? window_of(start) : NULL;
    if (!window || !size)
        return true;
    uintptr_t last = start + size - 1;
    if (size > SHORT || last - window->start >= window->size)
        return false;
    const int8_t *shadow = (int8_t *)shadow_in(window, start);
    while (shadow < (int8_t *)shadow_in(window, last))
        if (*shadow++)
            return false;
    return !*shadow || (int)(last % GRANULE) < *shadow;
}

void __semihost_check_access(uintptr_t start, size_t size, enum access access, uintptr_t pc) {
    if (is_short_and_allowed(start, size))
        return;
    size_t allowed = __semihost_accessible(start, size);
    if (allowed < size)
        __semihost_report_access(start + allowed, size, access, pc);
}

/* Nearly every access is found good here, with no further call. */
static inline __attribute__((always_inline)) bool is_doubtful(uintptr_t address, size_t size) {
    const struct window *window = checks_are_on() ? window_of(address) : NULL;
    int8_t allowed = window ? (int8_t)*shadow_in(window, address) : 0;
    return __builtin_expect(allowed != 0, 0) && (int)(address % GRANULE + size) > allowed;
}

/* Each has a twin for -fsanitize-recover, which ends the run all the same. */
#define DEFINE(name, report, ...)                                                                  \
    void __asan_##name(__VA_ARGS__);                                                               \
    void __asan_##name##_noabort(__VA_ARGS__) __attribute__((alias("__asan_" #name)));             \
    void __asan_report_##report(__VA_ARGS__) __attribute__((alias("__asan_" #name)));              \
    void __asan_report_##report##_noabort(__VA_ARGS__) __attribute__((alias("__asan_" #name)));    \
    void __asan_##name(__VA_ARGS__)

#define OF_SIZE(name, size, access)                                                                \
    DEFINE(name, name, uintptr_t address) {                                                        \
        if ((size) > GRANULE || is_doubtful(address, size))                                        \
            __semihost_check_access(address, size, access, CALLER);                                \
    }

#define BOTH(size) OF_SIZE(load##size, size, READ) OF_SIZE(store##size, size, WRITE)

BOTH(1)
BOTH(2)
BOTH(4)
BOTH(8)
BOTH(16)

DEFINE(loadN, load_n, uintptr_t address, size_t size) {
    __semihost_check_access(address, size, READ, CALLER);
}

DEFINE(storeN, store_n, uintptr_t address, size_t size) {
    __semihost_check_access(address, size, WRITE, CALLER);
}
