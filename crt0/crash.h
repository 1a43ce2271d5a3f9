/* The report of a crash. It relies on nothing in RAM but the stack that it is given. */
#ifndef SEMIHOST_CRASH_H
#define SEMIHOST_CRASH_H

#include "syscalls/call.h"

/* A cause is the exit status, as a byte, and then the words. */
#define SIGILL_STATUS "\x84"
#define SIGBUS_STATUS "\x87"
#define SIGFPE_STATUS "\x88"
#define SIGSEGV_STATUS "\x8b"
#define CAUSE_BAD_ACCESS SIGSEGV_STATUS "invalid memory access"
#define CAUSE_BAD_JUMP SIGSEGV_STATUS "bad jump target"
#define CAUSE_SECURE_ACCESS SIGSEGV_STATUS "access to secure memory"
#define CAUSE_SECURE_JUMP SIGSEGV_STATUS "bad jump to secure code"
#define CAUSE_STACK_OVERFLOW SIGSEGV_STATUS "stack overflow"
#define CAUSE_UNALIGNED SIGBUS_STATUS "unaligned access"
#define CAUSE_ILLEGAL SIGILL_STATUS "illegal instruction"
#define CAUSE_BREAKPOINT SIGILL_STATUS "breakpoint"
#define CAUSE_SYSTEM_CALL SIGILL_STATUS "unexpected system call"
#define CAUSE_INTERRUPT SIGILL_STATUS "unexpected interrupt"
#define CAUSE_DIVISION SIGFPE_STATUS "division by zero"

/* The values that a report can give, and a bit for each. */
enum { CRASH_PC, CRASH_LR, CRASH_ADDRESS, CRASH_NUMBER, CRASH_VALUES };
enum { HAS_PC = 1, HAS_LR = 2, HAS_ADDRESS = 4, HAS_NUMBER = 8 };

/* Whether a stack pointer is at or a little past the bottom of our linker scripts' stack. */
static inline bool stack_has_overflowed(uintptr_t pointer) {
    extern char __semihost_stack_floor[] __attribute__((weak));
    enum { LARGEST_PUSH = 256, LARGEST_FRAME = 64 * 1024 * 1024 };
    return __semihost_stack_floor &&
           (uintptr_t)__semihost_stack_floor + LARGEST_PUSH - pointer < LARGEST_FRAME;
}

/* The first is the second, unless fault_signal.c is linked and the program has a handler. */
_Noreturn void __semihost_report(const char *cause, unsigned known, const uintptr_t *values);
_Noreturn void __semihost_end_with_report(const char *cause, unsigned known,
                                          const uintptr_t *values);

#endif
