/* A thread's stack, which comes from the heap. From the bottom up, its block has the guard, the
 * canary, the stack and the thread-local variables. */
#include <reent.h>
#include <stdlib.h>
#include <string.h>

#include "libc/threads/threads.h"
#include "syscalls/memory/heap.h"

enum { ALIGNMENT = 16, SLACK = 2 * ALIGNMENT + CANARY_WORDS * sizeof(uint32_t) };
/* With their guards, a hundred such stacks fit in the heap. */
enum { SMALLEST_DEFAULT = 2048, LARGEST_DEFAULT = 512 * 1024, HEAP_SHARE = 160 };
enum { SMALLEST_GUARD = 256, LARGEST_GUARD = 64 * 1024, GUARD_SHARE = 4 };

/* From our linker scripts. Some are small numbers, which code above 2 GiB cannot name by itself. */
#define WEAK __attribute__((weak))
extern char __semihost_tls[] WEAK, __semihost_tls_size[] WEAK, __semihost_tls_alignment[] WEAK;
extern char __semihost_tls_data_size[] WEAK, __semihost_tls_image[] WEAK;
extern char __semihost_thread_pointer[] WEAK;
static const volatile struct {
    const char *first, *size, *alignment, *data_size, *image, *pointer;
} tls = {__semihost_tls,           __semihost_tls_size,  __semihost_tls_alignment,
         __semihost_tls_data_size, __semihost_tls_image, __semihost_thread_pointer};

size_t __semihost_default_stack_size(void) {
    static size_t size;
    if (!size) {
        size = __semihost_heap_room() / HEAP_SHARE / PTHREAD_STACK_MIN * PTHREAD_STACK_MIN;
        size = !size ? SMALLEST_DEFAULT : size < LARGEST_DEFAULT ? size : LARGEST_DEFAULT;
    }
    return size;
}

/* An MPU needs a power of two. */
static size_t guard_for(size_t stack_size) {
    size_t size = SMALLEST_GUARD;
    while (2 * size <= stack_size / GUARD_SHARE && size < LARGEST_GUARD)
        size *= 2;
    return size;
}

static char *round_down(char *address, size_t step) {
    return address - (uintptr_t)address % step;
}

/* Gives the new top. */
static char *add_variables(struct thread *thread, char *top) {
    size_t size = (size_t)tls.size, data_size = (size_t)tls.data_size;
    thread->context.thread_pointer = __semihost_thread->context.thread_pointer;
    if (!size)
        return top;
    char *first = round_down(top - size, (size_t)tls.alignment);
    memcpy(first, tls.image, data_size);
    memset(first + data_size, 0, size - data_size);
    thread->context.thread_pointer = (uintptr_t)first - (uintptr_t)(tls.first - tls.pointer);
    return first;
}

bool __semihost_make_stack(struct thread *thread, const pthread_attr_t *attributes) {
    size_t size =
        attributes->stacksize ? (size_t)attributes->stacksize : __semihost_default_stack_size();
    size_t variables = (size_t)tls.size + (size_t)tls.alignment;
    char *bottom = attributes->stackaddr, *top;
    if (bottom) { /* The program's own memory has no room for a guard. */
        if (variables + PTHREAD_STACK_MIN / 2 > size)
            return false;
        top = bottom + size;
    } else {
        size_t guard = guard_for(size);
        size_t whole = 2 * guard + SLACK + size + variables;
        if (!(thread->block = _malloc_r(_REENT, whole)))
            return false;
        thread->guard = round_down(thread->block + guard - 1, guard);
        thread->guard_size = guard;
        bottom = thread->guard + guard;
        top = thread->block + whole;
    }
    uint32_t *canary = (uint32_t *)round_down(bottom + ALIGNMENT - 1, ALIGNMENT);
    for (int i = 0; i < CANARY_WORDS; i++)
        *canary++ = CANARY;
    thread->floor = (char *)canary;
    thread->top = round_down(add_variables(thread, top), ALIGNMENT);
    thread->context.stack = (uintptr_t)thread->top;
    thread->stack_start = attributes->stackaddr ? attributes->stackaddr : thread->top - size;
    thread->stack_size = size;
    thread->context.stack_limit = (uintptr_t)thread->floor;
    return true;
}
