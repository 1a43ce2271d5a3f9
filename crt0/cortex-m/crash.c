/* The cause of a crash on M profile. */
#include "crt0/crash.h"
#include "crt0/cortex-m/registers.h"

_Noreturn void __semihost_crash(uint32_t status, const struct frame *frame,
                                const uint32_t *r4_to_r7);

static const char *cause_of(uint32_t status) {
    if (status & CFSR_FETCH)
        return CAUSE_BAD_JUMP;
    if (status & CFSR_MEMORY)
        return CAUSE_BAD_ACCESS;
    if (status & CFSR_UNALIGNED)
        return CAUSE_UNALIGNED;
    if (status & CFSR_DIVBYZERO)
        return CAUSE_DIVISION;
    return status ? CAUSE_ILLEGAL : CAUSE_BREAKPOINT;
}

void __semihost_crash(uint32_t status, const struct frame *frame, const uint32_t *r4_to_r7) {
    struct crash crash;
    uint32_t exception;
    __asm__("mrs %0, ipsr" : "=r"(exception));
    crash.known = 0;
    crash.cause = cause_of(status);
    if (status & (CFSR_MMARVALID | CFSR_BFARVALID))
        crash_set(&crash, CRASH_ADDRESS, REGISTER(status & CFSR_MMARVALID ? MMFAR : BFAR));

    if (status & CFSR_STACKING) {
        /* The core could not save the PC. */
        bool overflowed =
            (__ARM_ARCH >= 8 && (status & CFSR_STKOF)) || stack_has_overflowed((uintptr_t)frame);
        crash.cause = overflowed ? CAUSE_STACK_OVERFLOW : CAUSE_BAD_STACK;
        crash_set(&crash, CRASH_ADDRESS, (uintptr_t)frame);
        __semihost_report(&crash);
    }
    crash_set(&crash, CRASH_PC, frame->pc);
    crash_set(&crash, CRASH_LR, frame->lr);
    if (exception < EXCEPTION_HARD_FAULT || exception > EXCEPTION_SECURE_FAULT) {
        crash.cause = CAUSE_INTERRUPT;
        crash_set(&crash, CRASH_NUMBER, exception);
    } else if (BASELINE && !status) {
        __semihost_decode(&crash, frame, r4_to_r7);
    } else if ((status & CFSR_MEMORY) && stack_has_overflowed((uintptr_t)frame)) {
        crash.cause = CAUSE_STACK_OVERFLOW;
    }
    __semihost_report(&crash);
}
