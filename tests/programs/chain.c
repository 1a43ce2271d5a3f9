/* Fails in the way that argv[1] names, at the end of a chain of calls that -O2 cannot flatten. */
#include <assert.h>
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTNEXTLINE(clang-diagnostic-unknown-attributes) */
#define APART __attribute__((noipa))
#define REGISTER(address) (*(volatile uint32_t *)(address))

static char *volatile null;
static volatile int yes = 1, count, size = 64;
static sigjmp_buf way_back;

APART static void in_memset(void) {
    memset(null, 1, size); /* in_memset-line */
    count++;
}

APART static void in_memcpy(void) {
    static char text[64];
    memcpy(null + 1, text, size); /* in_memcpy-line */
    count++;
}

static int compare(const void *a, const void *b) {
    return *null = (char)(a < b); /* compare-line */
}

APART static void in_qsort(void) {
    int numbers[3] = {0};
    qsort(numbers, 3, sizeof *numbers, compare); /* in_qsort-line */
    count++;
}

APART static void in_null_call(void) {
    ((void (*)(void))null)(); /* in_null_call-line */
    count++;
}

APART static void in_abort(void) {
    if (yes)
        abort(); /* in_abort-line */
}

APART static void in_assert(void) {
    assert(!yes); /* in_assert-line */
}

APART static void in_spin(void) {
    /* On one line, since compilers differ on which of two the jump belongs to. */
    /* clang-format off */
    while (yes) {} /* in_spin-line */
    /* clang-format on */
}

APART static void ping(void);

APART static void pong(void) {
    if (yes)
        ping();
    count++;
}

static void ping(void) {
    volatile char room[40];
    room[0] = 1;
    pong();
    count += room[0];
}

APART static void in_overflow(void) {
    ping(); /* in_overflow-line */
    count++;
}

static void give_up(int number) {
    count = number;
    abort(); /* give_up-line */
}

APART static void in_signal_handler(void) {
    signal(SIGSEGV, give_up);
    *null = 1; /* in_signal_handler-line */
    count++;
}

static void go_back(int number) {
    siglongjmp(way_back, number);
}

APART static void in_abort_after_recovery(void) {
    signal(SIGSEGV, go_back);
    if (!sigsetjmp(way_back, 1))
        in_memset();
    if (yes)
        abort(); /* in_abort_after_recovery-line */
}

APART static void in_interrupt(void) {
#if defined(__riscv)
    void on_interrupt(void);
    __asm__ volatile(".option arch, +zicsr; csrw mtvec, %0; csrsi mie, 8" : : "r"(on_interrupt));
    REGISTER(0x02000000) = 1;
    printf("%s", "");
    __asm__ volatile("csrsi mstatus, 8" ::: "memory");
#elif __ARM_ARCH_PROFILE == 'M'
    REGISTER(0xe000e100) = REGISTER(0xe000e200) = 1;
#elif !defined(__thumb__) /* The interrupt controller of versatilepb. */
    REGISTER(0x10140010) = REGISTER(0x10140018) = 2;
    __asm__ volatile("msr cpsr_c, #0x53");
#endif
    while (yes) {
    }
}

#if defined(__riscv)
#define HANDLER __attribute__((interrupt, aligned(4))) void on_interrupt
#elif __ARM_ARCH_PROFILE == 'M'
#define HANDLER void Interrupt0_Handler
#else
#define HANDLER __attribute__((interrupt("IRQ"), target("arm,general-regs-only"))) void IRQ_Handler
#endif

HANDLER(void) {
    in_abort();
    count++;
}

#define WAY(name)                                                                                  \
    { #name, in_##name }
static const struct {
    const char *name;
    void (*action)(void);
} ways[] = {
    WAY(memset),   WAY(memcpy), WAY(qsort),    WAY(null_call),      WAY(abort),
    WAY(assert),   WAY(spin),   WAY(overflow), WAY(signal_handler), WAY(abort_after_recovery),
    WAY(interrupt)};

static inline __attribute__((always_inline)) void inlined(void (*action)(void)) {
    action(); /* inlined-line */
    count++;
}

APART static void outer(void (*action)(void)) {
    inlined(action); /* outer-line */
    count++;
}

int main(int argc, char **argv) {
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
        if (strcmp(ways[i].name, argv[argc - 1]) == 0)
            outer(ways[i].action); /* main-line */
    return atoi(argv[argc - 1]);
}
