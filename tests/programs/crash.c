/* Goes wrong in the way that argv[1] names. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))
#if defined(__riscv)
#define BY_ARCHITECTURE(m, a, riscv) riscv
#elif __ARM_ARCH_PROFILE == 'M'
#define BY_ARCHITECTURE(m, a, riscv) m
#else
#define BY_ARCHITECTURE(m, a, riscv) a
#endif

#if __ARM_ARCH >= 8
#define WILD_M 0xf8000000
#else
#define WILD_M 0xd0000000
#endif

extern char __semihost_data[], __heap_start[];
static volatile uintptr_t null, wild = BY_ARCHITECTURE(WILD_M, 0xd0000000, 0x0e000000);
static volatile int forever = 1;
static int aligned[4];

static void write_null(void) {
    REGISTER(null) = 1; /* null-line */
}

static void read_wild(void) {
    forever = (int)REGISTER(wild);
}

static void call_null(void) {
    ((void (*)(void))null)(); /* call-line */
    forever = 0;
}

static void illegal(void) {
    __asm__ volatile(BY_ARCHITECTURE("udf #1", "udf #1", "unimp"));
}

static void breakpoint(void) {
    __asm__ volatile(BY_ARCHITECTURE("bkpt #1", "bkpt #1", "ebreak"));
}

static void system_call(void) {
    __asm__ volatile(BY_ARCHITECTURE("svc #1", "svc #1", "ecall"));
}

static void unaligned(void) {
    register volatile char *address __asm__(BY_ARCHITECTURE("r0", "r0", "a0")) =
        (char *)aligned + 1;
    __asm__ volatile(BY_ARCHITECTURE("ldm %0!, {r1, r2}", "ldm %0!, {r1, r2}",
                                     ".4byte 0x100525af /* lr.w a1, (a0) */")
                     : "+r"(address));
}

static void interrupt(void) {
#ifdef __riscv
    REGISTER(0x02000000) = 1;
    __asm__ volatile(".option arch, +zicsr; csrsi mie, 8; csrsi mstatus, 8");
#elif __ARM_ARCH_PROFILE == 'M'
    REGISTER(0xe000e100) = REGISTER(0xe000e200) = 1 << 5;
#elif !defined(__thumb__) /* The interrupt controller of versatilepb. */
    REGISTER(0x10140010) = REGISTER(0x10140018) = 2;
    __asm__ volatile(".inst 0xe321f053");
#endif
    while (forever) {
    }
}

static int recurse(size_t frame_size) {
    volatile char frame[frame_size];
    frame[0] = 1;
    return forever ? recurse(frame_size) + frame[0] : 0;
}

static void overflow(void) {
    recurse(8);
}

static void overflow_in_leaps(void) {
    recurse(20000);
}

static void lose_stack(void) {
    __asm__ volatile(
        BY_ARCHITECTURE("mov sp, %0; push {r0}", "mov sp, %0; push {r0}", "mv sp, %0; sw a0, 0(sp)")
        :
        : "r"(wild));
}

static void trample(void) {
    volatile uint32_t *target = (uint32_t *)wild;
    char *start = BY_ARCHITECTURE(__semihost_data, __heap_start, __semihost_data);
    memset(start, 0xa5, __heap_start + 2048 - start);
    *target = 1;
}

static void write_code(void) {
    *(volatile char *)"constant" = 0;
}

static void spin(void) {
    while (forever) { /* spin-line */
    }
}

static void doze(void) {
    sleep(1000); /* doze-line */
    forever = 0;
}

static void flood(void) {
    while (forever)
        puts("flood");
}

static void keep_calling(void) {
    while (forever)
        if (time(NULL) == -1)
            abort();
}

static void wait_for_input(void) {
    if (getchar() != 'x')
        abort();
}

static void reset(void) {
    REGISTER(BY_ARCHITECTURE(0xe000ed0c, 0, 0x100000)) = BY_ARCHITECTURE(0x05fa0004, 0, 0x7777);
    spin();
}

static void power_off(void) {
    REGISTER(0x100000) = 0x5555;
    spin();
}

static void lock_up(void) {
    __asm__ volatile(BY_ARCHITECTURE(".inst.n 0xb671; udf #1" /* cpsid f */, "", ""));
}

#define WAY(name)                                                                                  \
    { #name, name }
static const struct {
    const char *name;
    void (*action)(void);
} ways[] = {
    WAY(write_null),     WAY(read_wild),   WAY(call_null), WAY(illegal),  WAY(breakpoint),
    WAY(system_call),    WAY(unaligned),   WAY(interrupt), WAY(overflow), WAY(overflow_in_leaps),
    WAY(lose_stack),     WAY(trample),     WAY(spin),      WAY(doze),     WAY(flood),
    WAY(wait_for_input), WAY(reset),       WAY(power_off), WAY(lock_up),  WAY(abort),
    WAY(write_code),     WAY(keep_calling)};

int main(int argc, char **argv) {
    puts("before");
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
        if (strcmp(ways[i].name, argv[argc - 1]) == 0)
            ways[i].action();
    return 0;
}
