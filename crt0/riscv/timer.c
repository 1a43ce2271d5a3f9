/* The tick and the guard of a thread's stack, on a board whose linker script says where its CLINT
 * is. specs/threads links this unless the program makes the tick itself. */
#include <semihost.h>

#include "libc/schedule/machine.h"

/* The assembler must be told of Zicsr, whatever the multilib. */
#define CSR(instruction) ".option push\n.option arch, +zicsr\n" instruction "\n.option pop"

enum { COMPARE = 0x4000 / 4, TIME = 0xbff8 / 4, COUNT_NS = 100, MIE_TIMER = 1 << 7 };

const char __semihost_has_timer = 1;

extern volatile uint32_t __semihost_clint[] __attribute__((weak));
/* Code above 2 GiB cannot name so low an address by itself. */
static volatile uint32_t *const volatile clint = __semihost_clint;
static bool is_taken;

void __semihost_trap_or_tick(void);

/* QEMU counts from the moment of the last store. If the time had moved on just before that, the
 * same seed would give another slice. So it is set again then. */
void __semihost_load_timer(uint32_t nanoseconds) {
    volatile uint32_t *registers = clint;
    __asm__ volatile(CSR("csrc mie, %0") : : "r"(MIE_TIMER));
    if (!nanoseconds)
        return;
    uint32_t counts = nanoseconds / COUNT_NS, low, high;
    for (bool may_repeat = nanoseconds < TICK_NS;; may_repeat = false) {
        do
            high = registers[TIME + 1], low = registers[TIME];
        while (high != registers[TIME + 1]);
        registers[COMPARE + 1] = high + (low + counts < low);
        registers[COMPARE] = low + counts;
        if (!((registers[TIME] != low) & may_repeat))
            break;
    }
    __asm__ volatile(CSR("csrs mie, %0") : : "r"(MIE_TIMER));
}

bool __semihost_take_timer(void) {
    uintptr_t handler;
    if (!clint)
        return false;
    __asm__ volatile(CSR("csrr %0, mtvec") : "=r"(handler));
    if (handler != (uintptr_t)semihost_fault_handler)
        return false;
    __asm__ volatile(CSR("csrw mtvec, %0") : : "r"(__semihost_trap_or_tick));
    __semihost_allow_interrupts();
    return is_taken = true;
}

/* A PMP entry binds machine mode only if it is locked, and then it can never be moved. But with
 * MPRV set, loads and stores are checked as those of user mode, except in a trap's handler. So
 * entry 8 is the guard, and entry 9 allows user mode all the rest. */
void __semihost_set_guard(uintptr_t start, size_t size) {
    enum { READ_ONLY = 0x19, ANY_ACCESS = 0x1f, MSTATUS_MPP = 3 << 11, MSTATUS_MPRV = 1 << 17 };
    if (!is_taken)
        return;
    __asm__ volatile(CSR("csrw pmpaddr8, %0\ncsrw pmpaddr9, %1\ncsrw pmpcfg2, %2\n"
                         "csrc mstatus, %3\ncsrs mstatus, %4")
                     :
                     : "r"((start + size / 2 - 1) >> 2), "r"(UINTPTR_MAX),
                       "r"(ANY_ACCESS << 8 | (size ? READ_ONLY : 0)), "r"(MSTATUS_MPP),
                       "r"(MSTATUS_MPRV)
                     : "memory");
}
