/* At exit, a block is a leak if no pointer leads to it from a variable, a register or the stack.
 * Any word that looks like a pointer counts as one.
 *
 * The heap may be full, so the search uses no memory of its own. The checks are over by then, and
 * it marks what it has reached in the shadow. */
#include <malloc.h>
#include <reent.h>
#include <stdio.h>
#include <stdlib.h>

#include "libc/asan/blocks.h"
#include "libc/asan/globals.h"
#include "libc/asan/report.h"
#include "libc/die.h"
#include "libc/exit/atexit.h"
#include "libc/schedule/machine.h"
#include "syscalls/memory/symbols.h"

#pragma weak fflush
#pragma weak __semihost_set_guard

SCRIPT_SYMBOL(__semihost_data);
SCRIPT_SYMBOL(__semihost_static_end);
SCRIPT_SYMBOL(__data_start__);
SCRIPT_SYMBOL(__data_end__);
SCRIPT_SYMBOL(__data_start);
SCRIPT_SYMBOL(__DATA_BEGIN__);
SCRIPT_SYMBOL(_sdata);
SCRIPT_SYMBOL(_edata);
SCRIPT_SYMBOL(_sbss);
SCRIPT_SYMBOL(_ebss);
SCRIPT_SYMBOL(__fini_array_start);
SCRIPT_SYMBOL(__fini_array_end);

int __lsan_is_turned_off(void) __attribute__((weak));

enum { REACHED = 0xfc };

/* The blocks that have been reached, and not yet searched. */
static struct block *waiting;
static uintptr_t top_at_start;

#define FOR_EACH_BLOCK(each)                                                                       \
    for (struct block * (each) = next_block(0); (each); (each) = next_block(start_of(each)))

/* The first after `address` that is in use, and has not been reached. */
static struct block *next_block(uintptr_t address) {
    const struct window *heap = __semihost_shadows.windows;
    address = (address ? address : __semihost_blocks.start) + GRANULE;
    for (; address < __semihost_blocks.end; address += GRANULE) {
        const uint8_t *shadow = shadow_in(heap, address);
        struct block *block = (struct block *)address - 1;
        if (shadow[-1] == BEFORE_BLOCK && *shadow != REACHED && !block->is_freed)
            return block;
    }
    return NULL;
}

/* Goes down from the address to a header, and marks the way, so that no way is gone twice. */
static struct block *find_unreached(uintptr_t address) {
    if (address < __semihost_blocks.start || address >= __semihost_blocks.end)
        return NULL;
    address &= -GRANULE;
    uint8_t *shadow = shadow_in(__semihost_shadows.windows, address);
    if (*shadow == BESIDE_BLOCK) { /* An empty array from new has only its count. */
        struct block *block = block_at((void *)(address - GRANULE));
        return block && block->origin == FROM_NEW_ARRAY && shadow[-1] == 0 ? block : NULL;
    }
    for (; address >= __semihost_blocks.start; address -= GRANULE, shadow--) {
        if (*shadow == BEFORE_BLOCK || *shadow == BESIDE_BLOCK || *shadow == FREED ||
            *shadow == REACHED)
            break;
        *shadow = REACHED;
        if (shadow[-1] == BEFORE_BLOCK)
            return (struct block *)address - 1;
    }
    return NULL;
}

static void reach(struct block *block) {
    __semihost_poison(start_of(block), block->size, REACHED);
    block->next = waiting;
    waiting = block;
}

static void search(uintptr_t start, uintptr_t limit) {
    for (start = round_up(start, sizeof start); start + sizeof start <= limit;
         start += sizeof start) {
        struct block *block = find_unreached(*(const uintptr_t *)start);
        if (block)
            reach(block);
    }
}

/* False if the linker script does not say where they are. */
static bool search_variables(void) {
    if (__semihost_static_end) {
        search((uintptr_t)__semihost_data, (uintptr_t)__semihost_static_end);
    } else {
        char *data =
            first_of(first_of(__data_start__, _sdata), first_of(__data_start, __DATA_BEGIN__));
        char *data_end = first_of(__data_end__, _edata);
        char *bss = first_of(__bss_start__, _sbss), *bss_end = first_of(__bss_end__, _ebss);
        if (!data || !data_end || !bss || !bss_end)
            return false;
        search((uintptr_t)data, (uintptr_t)data_end);
        search((uintptr_t)bss, (uintptr_t)bss_end);
    }
    FOR_EACH_GLOBAL(global) { /* Some may be in sections of their own. */
        search(global->start, global->start + global->size);
    }
    return true;
}

/* A task's stack is a variable or a block. If one has called exit, any of the main stack may be in
 * use. If the linker script does not say where that is, `here` is taken to be in it. */
static void search_stack(uintptr_t here) {
    uintptr_t top = stack_top() ? (uintptr_t)stack_top() : top_at_start;
    uintptr_t floor = (uintptr_t)stack_floor(stack_top());
    bool is_in_heap = here >= __semihost_blocks.start && here < __semihost_blocks.end;
    bool is_in_task =
        is_in_heap || here > top || (floor && here < floor && here < (uintptr_t)first_free_byte());
    if (!is_in_task || floor)
        search(is_in_task ? floor : here, top);
}

static void search_waiting(void) {
    for (struct block *block; (block = waiting);) {
        waiting = block->next;
        search(start_of(block), start_of(block) + block->size);
    }
}

/* The leaks that are left once these have been marked are the ones to mend first. */
static void mark_indirect_leaks(void) {
    FOR_EACH_BLOCK(block) {
        for (size_t at = 0; at + sizeof at <= block->size; at += sizeof at) {
            struct block *other = block_at(*(void **)(start_of(block) + at));
            if (other && other != block)
                other->is_indirect = true;
        }
    }
}

/* Those beyond the last place count only in the total. */
static void count_leaks(enum event event, struct place *total) {
    FOR_EACH_BLOCK(block) {
        if (block->is_indirect != (event == WAS_LEAKED_INDIRECTLY))
            continue;
        total->bytes += block->size;
        total->blocks++;
        for (struct place *place = __semihost_places; place < __semihost_places + MOST_PLACES;
             place++)
            if (!place->event || (place->event == event && place->pc == block->allocated_at)) {
                *place = (struct place){event, block->allocated_at, place->bytes + block->size,
                                        place->blocks + 1};
                break;
            }
    }
}

static _Noreturn void report_leaks(void) {
    struct place total = {0};
    mark_indirect_leaks();
    count_leaks(WAS_LEAKED, &total);
    count_leaks(WAS_LEAKED_INDIRECTLY, &total);
    if (fflush) /* exit would have done it next. */
        fflush(NULL);
    __semihost_say("ERROR: LeakSanitizer: detected memory leaks");
    for (const struct place *place = __semihost_places;
         place < __semihost_places + MOST_PLACES && place->event; place++)
        __semihost_say("%s leak of %d byte(s) in %d object(s) allocated by the call at %p",
                       place->event == WAS_LEAKED ? "Direct" : "Indirect", place->bytes,
                       place->blocks, place->pc);
    __semihost_say("SUMMARY: AddressSanitizer: %d byte(s) leaked in %d allocation(s).", total.bytes,
                   total.blocks);
    __semihost_die(__semihost_options()->exitcode);
}

/* Its own frame is left out, since old pointers may lie there. */
static __attribute__((noinline)) void look_for_leaks(uintptr_t stack) {
    if (!__semihost_options()->detect_leaks || (__lsan_is_turned_off && __lsan_is_turned_off()))
        return;
    __malloc_lock(_REENT);
    __semihost_shadows.state = 0;
    /* The running thread's guard is inside a block, and on some cores cannot be read. */
    if (__semihost_set_guard)
        __semihost_set_guard(0, 0);
    FOR_EACH_BLOCK(block) {
        if (block->is_kept)
            reach(block);
    }
    bool has_variables = search_variables();
    search_stack(stack);
    search((uintptr_t)__semihost_blocks.arguments, (uintptr_t)__semihost_blocks.arguments_end);
    search_waiting();
    __malloc_unlock(_REENT);
    if (next_block(0) && has_variables)
        report_leaks();
    if (!has_variables)
        __semihost_say("semihost: no search for leaks: the linker script must define "
                       "__data_start__, __data_end__, __bss_start__ and __bss_end__");
}

void __semihost_finish_checks(void);

void __semihost_finish_checks(void) {
    __builtin_unwind_init(); /* The registers go on the stack. */
    volatile char here = 0;
    if (next_block(0))
        look_for_leaks((uintptr_t)&here);
    __semihost_shadows.state = 0;
}

/* After the program's destructors, and after the counts of --coverage have been written. */
__attribute__((section(".fini_array.00001"),
               used)) static void (*const last)(void) = __semihost_finish_checks;

/* A linker script for firmware, which never exits, may have left that section out. */
static void begin_checks(void) {
    __semihost_start_checks();
    __semihost_options();
    top_at_start = (uintptr_t)__builtin_frame_address(0);
    if (is_above(__fini_array_start, &last) || !is_above(__fini_array_end, &last))
        atexit(__semihost_finish_checks);
}

/* Before any constructor of the program's. */
__attribute__((section(".init_array.00100"), used)) static void (*const first)(void) = begin_checks;
