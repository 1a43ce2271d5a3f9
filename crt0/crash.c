#include "crt0/crash.h"
#include "libc/stdio/buffer.h"

#pragma weak __semihost_rescue_stdout

/* A flag could have been set by the crashing program; this value could not. */
#define REPORTING LINK_ABSENT
/* On M profile, a fault inside HardFault locks the core up instead. */
#if __ARM_ARCH_PROFILE == 'M'
#define FAULTS_NEST 0
#else
#define FAULTS_NEST 1
#endif

/* Copies a string, and gives the one after it. */
static __attribute__((noinline)) const char *copy(char **out, const char *text) {
    for (char byte; (byte = *text++);)
        *(*out)++ = byte;
    return text;
}

static void describe(const char *cause, unsigned known, const uintptr_t *values) {
    char line[72 + 4 * 2 * sizeof(uintptr_t)], *out = line;
    const char *label = copy(&out, "semihost: \0, pc 0x\0, lr 0x\0, address 0x\0, number 0x");
    copy(&out, cause);
    for (; known; known >>= 1, values++) {
        char *start = out;
        label = copy(&out, label);
        for (int shift = 8 * sizeof(uintptr_t) - 4; shift >= 0; shift -= 4) {
            unsigned digit = *values >> shift & 15;
            *out++ = (char)(digit + (digit < 10 ? '0' : 'a' - 10));
        }
        if (!(known & 1))
            out = start;
    }
    *out++ = '\n';
    *out = 0;
    /* The debug channel needs no handle. It is QEMU's standard error, and semihost-run taps it. */
    semihost_sys_write0(line);
}

void __semihost_report(const char *cause, unsigned known, const uintptr_t *values) {
    static volatile uint32_t state;
    if (!FAULTS_NEST || state != REPORTING) {
        if (FAULTS_NEST)
            state = REPORTING;
        if (__semihost_rescue_stdout)
            __semihost_rescue_stdout();
        describe(cause + 1, known, values);
    }
    __semihost_exit((uint8_t)cause[0]);
}
