/* Prints the bits of some 128-bit numbers. Built natively too, where they are _Float128. */
#define _GNU_SOURCE
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __x86_64__
#define strtold strtof128
#endif

int main(void) {
    static const char *const texts[] = {"1",
                                        "-12.345x",
                                        "0.1",
                                        "1e10",
                                        "-0",
                                        "junk",
                                        "inf",
                                        "nan",
                                        "0x1.8p-3",
                                        "1e4932",
                                        "1e5000",
                                        "1e-4931",
                                        "1e-4950",
                                        "1e-5000",
                                        "3.14159265358979323846264338327950288419716939937510",
                                        "340282366920938463463374607431768211455"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        char *end;
        uint32_t words[4];
        errno = 0;
        __typeof__(strtold("", NULL)) value = strtold(texts[i], &end);
        memcpy(words, &value, sizeof value);
        printf("%s: %08x %08x %08x %08x %d %d\n", texts[i], (unsigned)words[3], (unsigned)words[2],
               (unsigned)words[1], (unsigned)words[0], (int)(end - texts[i]), errno == ERANGE);
    }
    return 0;
}
