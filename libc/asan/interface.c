/* What a program can ask of the sanitizer: see include/fallback/sanitizer/. */
#include <sanitizer/asan_interface.h>
#include <sanitizer/lsan_interface.h>

#include "libc/asan/blocks.h"

/* A granule can only allow its first bytes. So at the ends, too little may be poisoned and too much
 * allowed, but never the other way round. */
static void allow_in_granule(uintptr_t address, size_t count) {
    __semihost_poison(address & -GRANULE, GRANULE, count ? count % GRANULE : BY_PROGRAM);
}

void __asan_poison_memory_region(const volatile void *memory, size_t size) {
    __semihost_start_checks();
    for (uintptr_t at = (uintptr_t)memory, end = at + size; at < end;) {
        uintptr_t granule = at & -GRANULE;
        uintptr_t allowed_end = granule + __semihost_unpoisoned(granule, GRANULE);
        if (at < allowed_end && allowed_end <= end)
            allow_in_granule(granule, at - granule);
        at = granule + GRANULE;
    }
}

void __asan_unpoison_memory_region(const volatile void *memory, size_t size) {
    __semihost_start_checks();
    uintptr_t start = (uintptr_t)memory & -GRANULE, end = (uintptr_t)memory + size;
    size_t rest = end % GRANULE;
    if (!size)
        return;
    __semihost_poison(start, end - rest - start, 0);
    if (__semihost_unpoisoned(end - rest, rest) < rest)
        allow_in_granule(end, rest);
}

void *__asan_region_is_poisoned(void *memory, size_t size) {
    size_t allowed = __semihost_unpoisoned((uintptr_t)memory, size);
    return allowed < size ? (char *)memory + allowed : NULL;
}

int __asan_address_is_poisoned(const volatile void *address) {
    return !__semihost_unpoisoned((uintptr_t)address, 1);
}

void __lsan_ignore_object(const void *pointer) {
    uintptr_t address = (uintptr_t)pointer & -GRANULE;
    while (window_of(address) && shadow_of(address) != BESIDE_BLOCK && !block_at((void *)address))
        address -= GRANULE;
    struct block *block = block_at((void *)address);
    if (block)
        block->is_kept = true;
}

void __lsan_disable(void) {
    __semihost_blocks.keeping++;
}

void __lsan_enable(void) {
    __semihost_blocks.keeping--;
}
