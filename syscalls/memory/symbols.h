/* The names that linker scripts give to the heap and stack: ours, rdimon's, CMSIS's and
 * STM32Cube's. One that a script lacks is null. */
#ifndef SEMIHOST_SYMBOLS_H
#define SEMIHOST_SYMBOLS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SCRIPT_SYMBOL(name) extern char(name)[] __attribute__((weak))

SCRIPT_SYMBOL(__heap_start);
SCRIPT_SYMBOL(__heap_end);
SCRIPT_SYMBOL(__stack);
SCRIPT_SYMBOL(__stack_limit);
SCRIPT_SYMBOL(__stack_size);
SCRIPT_SYMBOL(__stack_top);
SCRIPT_SYMBOL(end);
SCRIPT_SYMBOL(_end);
SCRIPT_SYMBOL(__end__);
SCRIPT_SYMBOL(__bss_start__);
SCRIPT_SYMBOL(__bss_end__);
SCRIPT_SYMBOL(__HeapBase);
SCRIPT_SYMBOL(__HeapLimit);
SCRIPT_SYMBOL(__StackLimit);
SCRIPT_SYMBOL(__StackTop);
SCRIPT_SYMBOL(_estack);
SCRIPT_SYMBOL(_Min_Heap_Size);
SCRIPT_SYMBOL(_Min_Stack_Size);

static inline char *first_of(char *a, char *b) {
    return a ? a : b;
}

static inline bool is_above(const void *a, const void *b) {
    return (uintptr_t)a > (uintptr_t)b;
}

static inline char *first_free_byte(void) {
    return first_of(end, first_of(_end, first_of(__end__, __bss_end__)));
}

static inline char *stack_top(void) {
    return first_of(__stack, first_of(__StackTop, first_of(_estack, __stack_top)));
}

/* The lowest address of the main stack, given stack_top(); or null if the script does not say. */
static inline char *stack_floor(char *top) {
    size_t size = (size_t)first_of(_Min_Stack_Size, __stack_size);
    return first_of(first_of(__stack_limit, __StackLimit), size && top ? top - size : NULL);
}

#endif
