/* Linked along with sigaction. See fault_signal.h. */
#include "crt0/fault_signal.h"
#include "crt0/crash.h"
#include "libc/schedule/machine.h"
#include "libc/signal/signals.h"

const char __semihost_faults_are_signals = 1;

/* From the exception state to the handler's. */
static struct report {
    const char *cause;
    unsigned known;
    uintptr_t values[CRASH_VALUES];
} latest;

/* 0 for none. */
static int signal_for(const char *cause, unsigned known) {
    if (known & HAS_NUMBER) /* An interrupt is no fault of the code that it stopped. */
        return 0;
    return *cause == *SIGSEGV_STATUS  ? SIGSEGV
           : *cause == *SIGBUS_STATUS ? SIGBUS
           : *cause == *SIGILL_STATUS ? SIGILL
           : *cause == *SIGFPE_STATUS ? SIGFPE
                                      : 0;
}

/* On Linux, a handler that returns meets the same fault again, for ever. Here that ends the run. */
static void handle(void) {
    struct report report = latest; /* The handler may fault too, and recover. */
    int which = report.known & HAS_ADDRESS ? CRASH_ADDRESS : CRASH_PC;
    __semihost_deliver_fault(signal_for(report.cause, report.known), (void *)report.values[which]);
    __semihost_end_with_report(report.cause, report.known, report.values);
}

UNLESS_LINKED bool __semihost_has_left_thread_stack(uintptr_t pointer) {
    (void)pointer;
    return false;
}

/* On M profile a handler runs on the thread's stack, so the tick may be the first to use one that
 * has overflowed. See cortex-m/leave.S for the state. */
static uintptr_t thread_stack_pointer(const struct fault *fault) {
#if __ARM_ARCH_PROFILE == 'M'
    return fault->stack ? fault->stack : fault->state[2];
#else
    return fault->stack;
#endif
}

/* In place of the weak one in crash.c. */
void __semihost_report(const char *cause, unsigned known, const uintptr_t *values) {
    enum { ALIGNMENT = 16 };
    int number = signal_for(cause, known);
    uintptr_t own = __semihost_fault_state.stack;
    uintptr_t in_use = thread_stack_pointer(&__semihost_fault_state);
    bool has_left_stack = number == SIGSEGV && in_use && __semihost_has_left_thread_stack(in_use);
    if (has_left_stack)
        cause = CAUSE_STACK_OVERFLOW;
    /* With no PC, the core could not even save its registers there. */
    bool usable = (known & HAS_PC) && !stack_has_overflowed(own) && !has_left_stack;
    uintptr_t top = number && own ? __semihost_stack_for_fault(number, own, usable) : 0;
    if (!top)
        __semihost_end_with_report(cause, known, values);
    latest.cause = cause;
    latest.known = known;
    for (int i = 0; i < CRASH_VALUES; i++)
        latest.values[i] = known & 1U << i ? values[i] : 0;
    __semihost_leave_fault(top & -ALIGNMENT, handle);
}
