/* Where the stacks of the modes go. This runs before .data and .bss are ready. */
#include <stddef.h>

#include "syscalls/memory/symbols.h"

/* In the order in which mode_stacks.S takes them. */
struct tops {
    char *fiq, *abort, *undefined, *irq, *supervisor, *system;
};

enum { LARGEST_UNIT = 4096, UNITS_IN_ROOM = 32, LEAST_ROOM = 4096, ALIGNMENT = 8, KIB = 1024 };

/* install_vectors.S has this, under our linker scripts alone. */
extern char __semihost_mode_stacks[] __attribute__((weak));

void __semihost_plan_stacks(struct tops *tops, char *top);

static size_t room_below(char *top) {
    char *floor = first_of(stack_floor(stack_top()), first_free_byte());
    return is_above(top, floor) ? (size_t)(top - floor) : LEAST_ROOM;
}

void __semihost_plan_stacks(struct tops *tops, char *top) {
    size_t room = room_below(top);
    char *own = __semihost_mode_stacks;
    if (own) {
        tops->irq = own + 4 * KIB;
        tops->fiq = tops->irq + KIB;
        tops->abort = tops->fiq + KIB;
        tops->undefined = tops->abort + KIB;
        tops->supervisor = top;
        tops->system = top - (room / 2 & -ALIGNMENT);
        return;
    }
    /* They are cut from the top of the stack, in rdimon's sizes if there is room for those. */
    size_t unit = room / UNITS_IN_ROOM & -ALIGNMENT;
    if (unit > LARGEST_UNIT)
        unit = LARGEST_UNIT;
    tops->fiq = top;
    tops->abort = tops->fiq - unit;
    tops->undefined = tops->abort - unit;
    tops->irq = tops->undefined - unit;
    tops->supervisor = tops->irq - 2 * unit;
    tops->system = tops->supervisor - 8 * unit;
}
