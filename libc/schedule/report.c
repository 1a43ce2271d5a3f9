/* The scheduler's own reports. They go the way of a crash's, and use neither stdio nor the heap. */
#include "libc/die.h"
#include "libc/schedule/thread.h"
#include "libc/stdio/rescue.h"

enum { STATUS_DEADLOCK = 124, STATUS_SIGSEGV = 139 };

static void say_number(const char *before, uintptr_t number, unsigned base) {
    char digits[3 * sizeof number], *start = digits + sizeof digits;
    *--start = 0;
    do
        *--start = "0123456789abcdef"[number % base];
    while (number /= base);
    semihost_sys_write0(before);
    semihost_sys_write0(start);
}

void __semihost_report_deadlock(void) {
    __semihost_stop_threads();
    __semihost_rescue_stdout();
    semihost_sys_write0("semihost: deadlock: no thread can ever run again\n");
    FOR_EACH_THREAD(each) {
        const struct wait *wait = &each->wait;
        if (!wait->what)
            continue;
        say_number("  thread ", each->id, 10);
        semihost_sys_write0(" waits ");
        semihost_sys_write0(wait->what);
        bool joins = wait->flags & FOR_END;
        say_number(joins ? " " : " at 0x", joins ? wait->holder : (uintptr_t)wait->object,
                   joins ? 10 : 16);
        if (wait->holder && !joins)
            say_number(", held by thread ", wait->holder, 10);
        semihost_sys_write0("\n");
    }
    __semihost_die(STATUS_DEADLOCK);
}

void __semihost_report_overflow(const struct thread *thread) {
    __semihost_stop_threads();
    __semihost_rescue_stdout();
    say_number("semihost: stack overflow, in thread ", thread->id, 10);
    semihost_sys_write0("\n");
    __semihost_die(STATUS_SIGSEGV);
}
