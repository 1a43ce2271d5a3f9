/* The tick, from SysTick. specs/threads links this if the program has no handler for it. */
#include "crt0/cortex-m/registers.h"
#include "libc/schedule/machine.h"

#include <semihost.h>

#define SYST_CSR 0xe000e010
#define SYST_RVR 0xe000e014
#define SYST_CVR 0xe000e018
#define SHPR3 0xe000ed20

enum { ENABLE = 1, WITH_INTERRUPT = 2, FROM_CORE_CLOCK = 4, PEND_SV_VECTOR = 14, SYS_TICK_VECTOR };
/* It counts the core's cycles. This is right for 25 MHz; at another rate, only the slices change.
 */
enum { CYCLE_NS = 40 };

const char __semihost_has_timer = 1;

void PendSV_Handler(void), SysTick_Handler(void);

void SysTick_Handler(void) {
    REGISTER(SYST_RVR) = TICK_NS / CYCLE_NS; /* A short slice must not repeat by itself. */
    semihost_tick();
}

void __semihost_load_timer(uint32_t nanoseconds) {
    REGISTER(SYST_CSR) = FROM_CORE_CLOCK;
    if (!nanoseconds)
        return;
    REGISTER(SYST_RVR) = nanoseconds / CYCLE_NS;
    REGISTER(SYST_CVR) = 0;
    REGISTER(SYST_CSR) = ENABLE | WITH_INTERRUPT | FROM_CORE_CLOCK;
}

bool __semihost_take_timer(void) {
    uintptr_t main_stack;
    __asm__("mrs %0, msp" : "=r"(main_stack));
    if (!main_stack) /* It is qemu-arm, which has no such registers. */
        return false;
    uintptr_t table = REGISTER(VTOR);
    if ((REGISTER(SYST_CSR) & ENABLE) ||
        REGISTER(table + 4 * PEND_SV_VECTOR) != (uintptr_t)PendSV_Handler ||
        REGISTER(table + 4 * SYS_TICK_VECTOR) != (uintptr_t)SysTick_Handler)
        return false;
    REGISTER(SHPR3) |=
        0xff000000; /* So that it cannot come between PendSV's being asked for and taken. */
    REGISTER(SYST_RVR) = 1;
    __semihost_allow_interrupts();
    return REGISTER(SYST_RVR) == 1; /* A Cortex-M0 need not have one. */
}
