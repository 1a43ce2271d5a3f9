/* Each function's cost is a known number of thousands of instructions, and a few more. */
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__
#define KEPT __attribute__((noinline))
#else
#define KEPT __attribute__((noipa))
#endif
#define FIVE(text) text text text text text
#define WORK(thousands)                                                                            \
    for (int turn = 0; turn < 4 * (thousands); turn++)                                             \
    __asm__ volatile(FIVE(FIVE(FIVE("nop\nnop\n"))))

static jmp_buf back;
static volatile int kept;

KEPT void leaf(void) {
    WORK(10);
}

KEPT void jumps_on(void) {
    WORK(5);
    leaf();
}

KEPT void calls_twice(void) {
    jumps_on();
    jumps_on();
    WORK(1);
}

KEPT void pong(int left);
KEPT void ping(int left) {
    WORK(1);
    if (left)
        pong(left - 1);
}
KEPT void pong(int left) {
    WORK(1);
    ping(left);
}

KEPT void recurses(int left) {
    if (left)
        recurses(left - 1);
    leaf();
    kept++;
}

KEPT void escapes(void) {
    WORK(3);
    longjmp(back, 1);
}

/* The jump is to the outermost of several levels. */
KEPT void catches(int level) {
    if (level == 2)
        escapes();
    else if (level || !setjmp(back))
        catches(level + 1);
    WORK(20);
}

KEPT void on_fault(int number) {
    WORK(7);
    longjmp(back, number);
}

KEPT void faults(void) {
    WORK(2);
    __builtin_trap();
}

KEPT void survives(void) {
    signal(SIGILL, on_fault);
    signal(SIGTRAP, on_fault);
    if (!setjmp(back))
        faults();
    WORK(30);
}

KEPT void never_returns(void) {
    WORK(40);
    _Exit(0);
}

KEPT void unused(void) {}

static inline __attribute__((always_inline)) void melts(void) {
    WORK(1);
}

int main(int argc, char **argv) {
    if (argc > 1 && strcmp(argv[1], "fail") == 0)
        return 3;
    if (argc > 1)
        unused();
    calls_twice();
    ping(10);
    recurses(4);
    catches(0);
    survives();
    melts();
    never_returns();
}
