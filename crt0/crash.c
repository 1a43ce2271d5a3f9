#include "crt0/crash.h"
#include "libc/die.h"
#include "libc/stdio/rescue.h"

/* A fault inside the report must not start another, so the report marks that it has begun. But the
 * program may have trampled RAM before it crashed, and a plain flag would then look set. So the
 * mark is one unlikely value, and anything else means "not yet". */
#define REPORTING LINK_ABSENT
/* On M profile, a fault inside HardFault locks the core up instead. */
#if __ARM_ARCH_PROFILE == 'M'
#define FAULTS_NEST 0
#else
#define FAULTS_NEST 1
#endif

static __attribute__((noinline)) char *put_text(char *out, const char *text) {
    while (*text)
        *out++ = *text++;
    return out;
}

static char *put_hexadecimal(char *out, uintptr_t value) {
    for (int shift = 8 * sizeof value - 4; shift >= 0; shift -= 4) {
        unsigned digit = value >> shift & 15;
        *out++ = (char)(digit + (digit < 10 ? '0' : 'a' - 10));
    }
    return out;
}

static void describe(const char *cause, unsigned known, const uintptr_t *values) {
    static const char *const labels[CRASH_VALUES] = {", pc 0x", ", lr 0x", ", address 0x",
                                                     ", number 0x"};
    char line[72 + CRASH_VALUES * 2 * sizeof(uintptr_t)];
    char *out = put_text(put_text(line, "semihost: "), cause);
    for (int i = 0; i < CRASH_VALUES; i++)
        if (known & 1U << i)
            out = put_hexadecimal(put_text(out, labels[i]), values[i]);
    *out++ = '\n';
    *out = 0;
    /* The debug channel needs no handle. It is QEMU's standard error, and semihost-run taps it. */
    semihost_sys_write0(line);
}

void __semihost_end_with_report(const char *cause, unsigned known, const uintptr_t *values) {
    static volatile uint32_t state;
    if (!FAULTS_NEST || state != REPORTING) {
        if (FAULTS_NEST)
            state = REPORTING;
        __semihost_rescue_stdout();
        describe(cause + 1, known, values);
    }
    __semihost_die((uint8_t)cause[0]);
}

__typeof__(__semihost_report) __semihost_report
    __attribute__((weak, alias("__semihost_end_with_report")));
