#include "libc/asan/stack.h"

#include "libc/schedule/machine.h"
#include "syscalls/memory/symbols.h"

/* The compiler leaves this much on each side of an array of variable length, and aligns it so. */
enum { ALLOCA_GAP = 32 };

void __asan_poison_stack_memory(uintptr_t start, size_t size);
void __asan_unpoison_stack_memory(uintptr_t start, size_t size);
void __asan_alloca_poison(uintptr_t start, size_t size);
void __asan_allocas_unpoison(uintptr_t start, uintptr_t limit);

void __asan_poison_stack_memory(uintptr_t start, size_t size) {
    __semihost_poison(start, size, OUT_OF_SCOPE);
}

void __asan_unpoison_stack_memory(uintptr_t start, size_t size) {
    __semihost_unpoison(start, size);
}

void __asan_alloca_poison(uintptr_t start, size_t size) {
    __semihost_poison(start - ALLOCA_GAP, round_up(size, ALLOCA_GAP) + 2 * ALLOCA_GAP,
                      BESIDE_ALLOCA);
    __semihost_unpoison(start, size);
}

void __asan_allocas_unpoison(uintptr_t start, uintptr_t limit) {
    if (start && start < limit)
        __semihost_poison(start & -GRANULE, (limit & -GRANULE) - (start & -GRANULE), 0);
}

static bool is_in_main_stack(uintptr_t address) {
    return address >= (uintptr_t)__stack_limit && address < (uintptr_t)__stack;
}

UNLESS_LINKED uintptr_t __semihost_top_of_thread_stack(uintptr_t address) {
    (void)address;
    return 0;
}

/* A task's stack is a block or a variable, and so ends at the next poison of another kind. */
static uintptr_t end_of_stack(uintptr_t address) {
    if (is_in_main_stack(address))
        return (uintptr_t)__stack;
    uintptr_t limit = __semihost_top_of_thread_stack(address);
    if (limit)
        return limit;
    limit = address & -GRANULE;
    for (address = limit; address < (uintptr_t)__heap_end && window_of(address);
         address += GRANULE) {
        uint8_t poison = shadow_of(address);
        if (is_stack_poison(poison))
            limit = address + GRANULE;
        else if (poison >= GRANULE)
            break;
    }
    return limit;
}

/* Where the jump goes is not known, so the callers lose their poison too. From a signal stack or a
 * coroutine it may go to the main stack, which was left at any depth. */
void __asan_handle_no_return(void) {
    if (!checks_are_on() || !__semihost_checks_stack())
        return;
    uintptr_t here = (uintptr_t)__builtin_frame_address(0) & -GRANULE;
    __semihost_poison(here, end_of_stack(here) - here, 0);
    if (!is_in_main_stack(here) && !__semihost_top_of_thread_stack(here))
        __semihost_poison((uintptr_t)__stack_limit, (size_t)__stack_size, 0);
}

/* Nothing tells us when a task is deleted, and its stack is put to another use. So on a stack that
 * is not main's, one of our threads' or the present one, poison is not trusted. */
bool __semihost_clear_if_stale(uintptr_t address) {
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    if (!is_stack_poison(__semihost_poison_at(address)) || is_in_main_stack(address) ||
        __semihost_top_of_thread_stack(address) ||
        (address >= here && address < end_of_stack(here)))
        return false;
    __semihost_poison(address & -GRANULE, GRANULE, 0);
    return true;
}
