#include "libc/asan/globals.h"

/* Variables that are further apart than this are taken to be in different memories. */
enum { LARGEST_GAP = 64 * 1024 };

struct globals *__semihost_globals;

void __asan_register_globals(const struct global *first, size_t count);
void __asan_unregister_globals(const struct global *first, size_t count);
void __asan_before_dynamic_init(const char *module);
void __asan_after_dynamic_init(void);

static void poison_gap(const struct global *global) {
    size_t whole = global->size & -GRANULE;
    __semihost_poison(global->start + whole, global->size_with_gap - whole, AFTER_GLOBAL);
    __semihost_unpoison(global->start + whole, global->size - whole);
}

/* Each object file calls this from a constructor. */
void __asan_register_globals(const struct global *first, size_t count) {
    struct globals *file = __semihost_take_for_checks(sizeof *file);
    *file = (struct globals){__semihost_globals, first, first + count};
    __semihost_globals = file;
    while (first < file->end)
        poison_gap(first++);
}

/* Nothing is ever unloaded, and the order of C++ constructors is not checked. */
void __asan_unregister_globals(const struct global *first, size_t count) {
    (void)first, (void)count;
}

void __asan_before_dynamic_init(const char *module) {
    (void)module;
}

void __asan_after_dynamic_init(void) {}

/* Makes a window for the lowest variable that has none, and its neighbours. False if all have one.
 */
static bool cover_some(void) {
    uintptr_t start = UINTPTR_MAX, last_end = 0;
    FOR_EACH_GLOBAL(global) {
        if (global->start < start && !window_of(global->start))
            start = global->start;
    }
    if (start == UINTPTR_MAX)
        return false;
    for (uintptr_t end = start; end != last_end;) {
        last_end = end;
        FOR_EACH_GLOBAL(global) {
            if (global->start - end < LARGEST_GAP && !window_of(global->start))
                end = global->start + global->size_with_gap;
        }
    }
    __semihost_add_window(start & -GRANULE, round_up(last_end, GRANULE));
    return true;
}

/* Constructors run in the order of the link, so this one comes after all of those. */
static __attribute__((constructor)) void cover_the_rest(void) {
    while (cover_some()) {
    }
    FOR_EACH_GLOBAL(global) {
        poison_gap(global);
    }
}
