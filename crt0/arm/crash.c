/* The cause of a crash on classic Arm and the A and R profiles. */
#include "crt0/crash.h"
#include "crt0/arm/coprocessor.h"
#include "crt0/arm/modes.h"
#include "crt0/fault_signal.h"

enum { STATUS_MASK = 0x40f, STATUS_ALIGNMENT = 1, STATUS_DEBUG = 2 };

/* `mode` is the exception's, or 0 for a jump to the reset vector. */
_Noreturn void __semihost_crash(unsigned mode, uint32_t psr, uintptr_t return_address,
                                uintptr_t stack, uintptr_t lr);

/* Both kinds of abort enter one mode. Only a data abort sets the data fault status. */
static _Noreturn void report_abort(unsigned known, uintptr_t *values, uintptr_t return_address,
                                   uintptr_t stack) {
    uint32_t status = __semihost_read_fault_status();
    __semihost_write_fault_status(0); /* The program may recover, and fault again. */
    values[CRASH_PC] = return_address - (status ? 8 : 4);
    if (!status) {
        bool debug_event = (__semihost_read_fetch_status() & STATUS_MASK) == STATUS_DEBUG;
        __semihost_report(debug_event ? CAUSE_BREAKPOINT : CAUSE_BAD_JUMP, known, values);
    }
    values[CRASH_ADDRESS] = __semihost_read_fault_address();
    const char *cause = stack_has_overflowed(stack) ? CAUSE_STACK_OVERFLOW : CAUSE_BAD_ACCESS;
    __semihost_report((status & STATUS_MASK) == STATUS_ALIGNMENT ? CAUSE_UNALIGNED : cause,
                      known | HAS_ADDRESS, values);
}

void __semihost_crash(unsigned mode, uint32_t psr, uintptr_t return_address, uintptr_t stack,
                      uintptr_t lr) {
    uint32_t from = psr & MODE_MASK;
    bool in_program = (from == MODE_SVC || from == MODE_SYSTEM || from == MODE_USER) &&
                      mode != MODE_IRQ && mode != MODE_FIQ;
    __semihost_fault_state.stack = in_program ? stack : 0;
    __semihost_fault_state.state[0] = psr;

    uintptr_t values[CRASH_VALUES];
    values[CRASH_PC] = return_address - (psr & PSR_THUMB ? 2 : 4);
    values[CRASH_LR] = lr;
    /* An exception into the mode that was running has overwritten LR. */
    unsigned known = mode == from ? HAS_PC : HAS_PC | HAS_LR;
    if (mode == MODE_ABORT)
        report_abort(known, values, return_address, stack);
    if (mode == MODE_UNDEFINED || mode == MODE_SVC)
        __semihost_report(mode == MODE_SVC ? CAUSE_SYSTEM_CALL : CAUSE_ILLEGAL, known, values);
    values[CRASH_PC] = mode ? return_address - 4 : 0;
    __semihost_report(mode ? CAUSE_INTERRUPT : CAUSE_BAD_JUMP, known, values);
}
