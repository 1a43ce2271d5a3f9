#include "crt0/crash.h"
#include "syscalls/stdio/buffer.h"

#pragma weak __semihost_rescue_stdout

/* A flag could have been set by the crashing program; this value could not. */
#define REPORTING LINK_ABSENT

void __semihost_complain(const char *text, size_t size) {
    semihost_sys_write(semihost_sys_open(":tt", SEMIHOST_MODE_A), text, size);
}

static __attribute__((noinline)) char *append(char *out, const char *text) {
    while (*text)
        *out++ = *text++;
    return out;
}

static void describe(const struct crash *crash) {
    char line[64 + 4 * 2 * sizeof(uintptr_t) + 16];
    char *out = append(append(line, "semihost: "), crash->cause + 1);
    const char *label = "pc\0lr\0address\0number";
    for (int i = 0; i < CRASH_FIELDS; i++, label += __semihost_strlen(label) + 1) {
        if (!(crash->known >> i & 1))
            continue;
        out = append(append(append(out, ", "), label), " 0x");
        for (int shift = 8 * sizeof(uintptr_t) - 4; shift >= 0; shift -= 4) {
            unsigned digit = crash->fields[i] >> shift & 15;
            *out++ = (char)(digit + (digit < 10 ? '0' : 'a' - 10));
        }
    }
    *out++ = '\n';
    __semihost_complain(line, out - line);
    /* semihost-run looks up the source line from its copy. */
    intptr_t runner = __semihost_open_runner_file();
    if (runner != -1)
        semihost_sys_write(runner, line, out - line);
}

void __semihost_report(const struct crash *crash) {
    static volatile uint32_t state;
    if (state != REPORTING) {
        state = REPORTING;
        if (__semihost_rescue_stdout)
            __semihost_rescue_stdout();
        describe(crash);
    }
    __semihost_exit((uint8_t)crash->cause[0]);
}
