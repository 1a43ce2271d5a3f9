/* Finds the memory that the program may be using. To copy all of the RAM would take far longer. */
#include "libc/fork/fork.h"
#include "syscalls/memory/heap.h"
#include "syscalls/memory/symbols.h"

UNLESS_LINKED struct piece __semihost_shadow_piece(void) {
    return (struct piece){0};
}

static struct piece between(const void *start, const void *limit) {
    return (struct piece){(uintptr_t)start, (uintptr_t)limit - (uintptr_t)start};
}

static bool holds(struct piece piece, const void *address) {
    return (uintptr_t)address - piece.start <= piece.size;
}

static bool save(intptr_t handle, struct piece piece) {
    return semihost_sys_write(handle, &piece, sizeof piece) == 0 &&
           (!piece.size || semihost_sys_write(handle, (void *)piece.start, piece.size) == 0);
}

static bool save_around(intptr_t handle, struct piece piece, struct piece gap) {
    uintptr_t before = gap.start - piece.start, passed = before + gap.size;
    if (before >= piece.size)
        return !piece.size || save(handle, piece);
    return (!before || save(handle, (struct piece){piece.start, before})) &&
           (passed >= piece.size ||
            save(handle, (struct piece){piece.start + passed, piece.size - passed}));
}

/* Gives a null start if the linker script does not say where it is. Unless it has a floor, it may
 * come down as far as the heap. */
static struct piece main_stack(char *heap_next, bool is_whole) {
    char *top = stack_top(), *floor = stack_floor(top), *frame = __builtin_frame_address(0);
    if (!top)
        return (struct piece){0};
    struct piece whole = between(first_of(floor, is_above(top, heap_next) ? heap_next : NULL), top);
    /* A script's floor may be only a promise, which nothing enforces. */
    bool is_below = is_above(top, frame) && is_above(frame, heap_next) && !holds(whole, frame);
    return is_below || (!is_whole && holds(whole, frame)) ? between(frame, top) : whole;
}

int __semihost_save_memory(intptr_t handle, const struct service_snapshot *snapshot,
                           const struct copying *copying, struct piece skipped) {
    enum { STACK, HEAP, LOANS, SHADOW, VARIABLES, PIECES = VARIABLES + SERVICE_MOST_REGIONS };
    struct heap heap = __semihost_heap;
    if (!heap.start)
        __semihost_find_heap(&heap);
    char *next = _sbrk(0);
    bool has_known_heap = holds(between(heap.start, heap.end), next);
    struct piece pieces[PIECES] = {
        [STACK] = main_stack(has_known_heap ? next : heap.start, copying->is_on_other_stack),
        [HEAP] = between(heap.start, has_known_heap ? next : heap.start),
        [LOANS] = between(heap.end - heap.lent, heap.end),
        [SHADOW] = __semihost_shadow_piece()};
    for (int i = 0; i < SERVICE_MOST_REGIONS; i++) {
        pieces[VARIABLES + i] = (struct piece){(uintptr_t)snapshot->regions[i].start,
                                               (uintptr_t)snapshot->regions[i].size};
        /* The program's own _sbrk may hand out an array, or nothing at all. */
        has_known_heap |= holds(pieces[VARIABLES + i], next) || next == (char *)-1;
    }
    if (!pieces[STACK].start || !has_known_heap)
        return -ENOSYS;
    for (int i = 0; i < PIECES; i++)
        if (!save_around(handle, pieces[i], skipped))
            return -ENOMEM;
    return save(handle, (struct piece){0}) ? 0 : -ENOMEM;
}
