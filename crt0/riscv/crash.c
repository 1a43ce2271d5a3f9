/* The cause of a crash on RISC-V. */
#include "crt0/crash.h"
#include "crt0/fault_signal.h"

_Noreturn void __semihost_crash(uintptr_t stack, uintptr_t ra, intptr_t cause, uintptr_t pc,
                                uintptr_t value, uintptr_t vector);

/* Sets of exception codes. */
enum {
    FETCH = 1 << 0 | 1 << 1 | 1 << 12,
    BREAKPOINT = 1 << 3,
    UNALIGNED = 1 << 4 | 1 << 6,
    ACCESS = 1 << 5 | 1 << 7 | 1 << 13 | 1 << 15,
    ECALL = 1 << 8 | 1 << 9 | 1 << 11,
};

static const char *cause_of(unsigned code, uintptr_t stack) {
    if (code & ACCESS)
        return stack_has_overflowed(stack) ? CAUSE_STACK_OVERFLOW : CAUSE_BAD_ACCESS;
    if (code & FETCH)
        return CAUSE_BAD_JUMP;
    if (code & UNALIGNED)
        return CAUSE_UNALIGNED;
    if (code & BREAKPOINT)
        return CAUSE_BREAKPOINT;
    return code & ECALL ? CAUSE_SYSTEM_CALL : CAUSE_ILLEGAL;
}

void __semihost_crash(uintptr_t stack, uintptr_t ra, intptr_t cause, uintptr_t pc, uintptr_t value,
                      uintptr_t vector) {
    __semihost_fault_state.stack = stack;
    __semihost_fault_state.state[0] = vector;

    uintptr_t values[CRASH_VALUES];
    values[CRASH_PC] = pc;
    values[CRASH_LR] = ra;
    values[CRASH_ADDRESS] = value;
    values[CRASH_NUMBER] = cause & INTPTR_MAX;
    unsigned known = ra ? HAS_PC | HAS_LR : HAS_PC;
    if (cause < 0)
        __semihost_report(CAUSE_INTERRUPT, known | HAS_NUMBER, values);
    unsigned code = cause < 16 ? 1U << cause : 0;
    __semihost_report(cause_of(code, stack),
                      code & (ACCESS | UNALIGNED) ? known | HAS_ADDRESS : known, values);
}
