#include "libc/asan/shadow.h"

struct shadows __semihost_shadows;

typedef uintptr_t __attribute__((may_alias)) word;

static bool starts_word(const uint8_t *at, const uint8_t *end) {
    return (uintptr_t)at % sizeof(word) == 0 && (size_t)(end - at) >= sizeof(word);
}

static size_t within(const struct window *window, uintptr_t start, size_t size) {
    size_t room = window->start + window->size - start;
    return size < room ? size : room;
}

/* nano's memset goes a byte at a time, and the shadow has megabytes. */
void __semihost_poison(uintptr_t start, size_t size, uint8_t poison) {
    const struct window *window = window_of(start);
    if (!window)
        return;
    uint8_t *at = shadow_in(window, start);
    uint8_t *end = at + round_up(within(window, start, size), GRANULE) / GRANULE;
    while (at < end && !starts_word(at, end))
        *at++ = poison;
    for (; (size_t)(end - at) >= sizeof(word); at += sizeof(word))
        *(word *)at = poison * ((word)-1 / UINT8_MAX);
    while (at < end)
        *at++ = poison;
}

void __semihost_unpoison(uintptr_t start, size_t size) {
    size_t rest = size % GRANULE;
    __semihost_poison(start, size - rest, 0);
    __semihost_poison(start + size - rest, rest, (uint8_t)rest);
}

size_t __semihost_unpoisoned(uintptr_t start, size_t size) {
    const struct window *window = window_of(start);
    if (!window || !size)
        return size;
    const uint8_t *at = shadow_in(window, start);
    const uint8_t *end = shadow_in(window, start + within(window, start, size) - 1) + 1;
    while (at < end && !*at)
        at += starts_word(at, end) && !*(const word *)at ? sizeof(word) : 1;
    if (at == end)
        return size;
    uintptr_t first = window->start + (at - window->shadow) * GRANULE + (*at < GRANULE ? *at : 0);
    return first < start ? 0 : first - start < size ? first - start : size;
}

/* The end of a granule that is partly allowed belongs with the next one. */
uint8_t __semihost_poison_at(uintptr_t address) {
    uint8_t poison = shadow_of(address);
    return poison < GRANULE ? shadow_of(address + GRANULE) : poison;
}
