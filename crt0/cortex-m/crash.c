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

/* The code belongs to another image, so no signal handler of this one is run for it. Baseline cores
 * record nothing, and those registers read as zero there. */
static _Noreturn void report_non_secure(const struct frame *frame) {
    uint32_t status = REGISTER(CFSR) | REGISTER(CFSR + NON_SECURE_ALIAS), secure = REGISTER(SFSR);
    uintptr_t values[CRASH_VALUES] = {[CRASH_ADDRESS] = (uintptr_t)frame};
    if (status & CFSR_STACKING)
        __semihost_end_with_report(CAUSE_STACK_OVERFLOW, HAS_ADDRESS, values);
    values[CRASH_PC] = frame->pc;
    values[CRASH_LR] = frame->lr;
    uintptr_t holder = secure & SFSR_SFARVALID   ? SFAR
                       : status & CFSR_MMARVALID ? MMFAR + NON_SECURE_ALIAS
                       : status & CFSR_BFARVALID ? BFAR
                                                 : 0;
    values[CRASH_ADDRESS] = holder ? REGISTER(holder) : 0;
    const char *cause = secure & SFSR_AUVIOL     ? CAUSE_SECURE_ACCESS
                        : secure & SFSR_BAD_JUMP ? CAUSE_SECURE_JUMP
                        : BASELINE && !status    ? SIGSEGV_STATUS "hard fault"
                                                 : cause_of(status);
    __semihost_end_with_report(cause, HAS_PC | HAS_LR | (holder ? HAS_ADDRESS : 0), values);
}

void __semihost_crash(uint32_t status, const struct frame *frame, const uint32_t *r4_to_r7) {
    if (__ARM_ARCH >= 8 && status == CFSR_NON_SECURE)
        report_non_secure(frame);
    uintptr_t values[CRASH_VALUES];
    uint32_t exception;
    __asm__("mrs %0, ipsr" : "=r"(exception));
    const char *cause = cause_of(status);
    unsigned known = HAS_ADDRESS;
    values[CRASH_ADDRESS] = (uintptr_t)frame;
    values[CRASH_NUMBER] = exception;

    if (!(status & CFSR_STACKING)) { /* Otherwise the core could not save the PC. */
        values[CRASH_PC] = frame->pc;
        values[CRASH_LR] = frame->lr;
        known = HAS_PC | HAS_LR;
        if (exception < EXCEPTION_HARD_FAULT || exception > EXCEPTION_SECURE_FAULT)
            __semihost_report(CAUSE_INTERRUPT, known | HAS_NUMBER, values);
        if (status & (CFSR_MMARVALID | CFSR_BFARVALID)) {
            values[CRASH_ADDRESS] = REGISTER(status & CFSR_MMARVALID ? MMFAR : BFAR);
            known |= HAS_ADDRESS;
        }
        if (BASELINE && !status)
            cause = __semihost_decode(frame, r4_to_r7, &known, &values[CRASH_ADDRESS]);
    }
    if ((__ARM_ARCH >= 8 && (status & CFSR_STKOF)) ||
        ((BASELINE || (status & CFSR_MEMORY)) && stack_has_overflowed((uintptr_t)frame)))
        cause = CAUSE_STACK_OVERFLOW;
    __semihost_report(cause, known, values);
}
