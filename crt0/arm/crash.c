/* The cause of a crash on classic Arm and the A and R profiles. */
#include "crt0/crash.h"
#include "crt0/arm/coprocessor.h"
#include "crt0/arm/modes.h"

enum { STATUS_MASK = 0x40f, STATUS_ALIGNMENT = 1, STATUS_DEBUG = 2 };

/* `mode` is the exception's, or 0 for a jump to the reset vector. */
_Noreturn void __semihost_crash(unsigned mode, uint32_t psr, uintptr_t return_address,
                                uintptr_t stack, uintptr_t lr);

/* Both kinds of abort enter one mode. Only a data abort sets the data fault status. */
static void describe_abort(struct crash *crash, uintptr_t return_address, uintptr_t stack) {
    uint32_t status = __semihost_read_fault_status();
    crash->fields[CRASH_PC] = return_address - (status ? 8 : 4);
    if (!status) {
        bool debug_event = (__semihost_read_fetch_status() & STATUS_MASK) == STATUS_DEBUG;
        crash->cause = debug_event ? CAUSE_BREAKPOINT : CAUSE_BAD_JUMP;
        return;
    }
    crash_set(crash, CRASH_ADDRESS, __semihost_read_fault_address());
    if ((status & STATUS_MASK) == STATUS_ALIGNMENT)
        crash->cause = CAUSE_UNALIGNED;
    else
        crash->cause = stack_has_overflowed(stack) ? CAUSE_STACK_OVERFLOW : CAUSE_BAD_ACCESS;
}

void __semihost_crash(unsigned mode, uint32_t psr, uintptr_t return_address, uintptr_t stack,
                      uintptr_t lr) {
    struct crash crash;
    crash.known = 0;
    crash_set(&crash, CRASH_PC, return_address - (psr & PSR_THUMB ? 2 : 4));
    if (mode != (psr & MODE_MASK)) /* Otherwise the exception has overwritten it. */
        crash_set(&crash, CRASH_LR, lr);
    if (mode == MODE_ABORT) {
        describe_abort(&crash, return_address, stack);
    } else if (mode == MODE_UNDEFINED) {
        crash.cause = CAUSE_ILLEGAL;
    } else if (mode == MODE_SVC) {
        crash.cause = CAUSE_SYSTEM_CALL;
    } else {
        crash.cause = mode ? CAUSE_INTERRUPT : CAUSE_BAD_JUMP;
        crash.fields[CRASH_PC] = mode ? return_address - 4 : 0;
    }
    __semihost_report(&crash);
}
