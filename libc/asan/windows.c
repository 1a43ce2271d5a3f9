/* Finds room for the shadows. */
#include "libc/asan/shadow.h"
#include "libc/die.h"
#include "libc/fork/fork.h"
#include "syscalls/memory/heap.h"
#include "syscalls/memory/symbols.h"

/* The first comes from the program's objects, by semihost/shadow.h. The rest are our scripts'. */
SCRIPT_SYMBOL(__semihost_shadow_offset);
SCRIPT_SYMBOL(__semihost_shadow);
SCRIPT_SYMBOL(__semihost_checked_start);

/* Less than this would not do for the standard streams. */
enum { LEAST_HEAP = 2048 };

static _Noreturn void give_up(const char *line) {
    __semihost_shadows.state = 0;
    __semihost_give_up(line);
}

static _Noreturn void lack_room(void) {
    give_up("semihost: the RAM is too small for AddressSanitizer, which needs a ninth of the heap, "
            "an eighth of the variables' size, and 2 KiB to spare\n");
}

static void open_window(uintptr_t start, uintptr_t limit, void *shadow) {
    struct window *window = __semihost_shadows.windows;
    while (window->size)
        window++;
    if (window == __semihost_shadows.windows + MOST_WINDOWS)
        give_up("semihost: the variables lie in too many places for AddressSanitizer\n");
    *window = (struct window){start, limit - start, shadow};
    __semihost_poison(start, limit - start, 0);
}

bool __semihost_checks_stack(void) {
    return __semihost_shadow_offset;
}

/* The shadow is the first thing to be taken from the heap, and covers the rest of it. */
static size_t cover_heap(void) {
    struct heap heap = {0};
    __semihost_find_heap(&heap);
    char *next = _sbrk(0);
    if (is_above(first_of(first_free_byte(), heap.start), next) || is_above(next, heap.end))
        give_up("semihost: AddressSanitizer cannot tell where the program's _sbrk has its heap: "
                "define __heap_start and __heap_end in the linker script\n");
    uintptr_t start = round_up((uintptr_t)next + (heap.end - next) / (GRANULE + 1) + 1, GRANULE);
    uintptr_t limit = (uintptr_t)heap.end & -GRANULE;
    if (start + LEAST_HEAP > limit || _sbrk((ptrdiff_t)(start - (uintptr_t)next)) != next)
        lack_room();
    open_window(start, limit, next);
    return limit - start;
}

/* The linker script has left the top of RAM for the shadow. */
static size_t cover_ram(void) {
    open_window((uintptr_t)__semihost_checked_start, (uintptr_t)__semihost_shadow,
                __semihost_shadow);
    return (uintptr_t)__heap_end - (uintptr_t)__heap_start;
}

struct piece __semihost_shadow_piece(void) {
    const struct window *window = __semihost_shadows.windows;
    return (struct piece){(uintptr_t)window->shadow,
                          __semihost_checks_stack() ? window->size / GRANULE : 0};
}

size_t __semihost_start_checks(void) {
    static size_t heap_size;
    if (!heap_size) {
        heap_size = __semihost_checks_stack() ? cover_ram() : cover_heap();
        __semihost_shadows.state = CHECKS_ARE_ON;
    }
    return heap_size;
}

/* Not from malloc, which in the full newlib asks for 4 KiB at a time. */
void *__semihost_take_for_checks(size_t size) {
    __semihost_start_checks();
    void *block = _sbrk((ptrdiff_t)round_up(size, GRANULE));
    if (block == (void *)-1)
        lack_room();
    return block;
}

void __semihost_add_window(uintptr_t start, uintptr_t limit) {
    open_window(start, limit, __semihost_take_for_checks((limit - start) / GRANULE));
}
