// C99's sizes in printf and scanf.
// libc: full
// also: m0 m4f m55 arm926 r5
#define _GNU_SOURCE
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
int main(void) {
    size_t n = 0;
    char text[40];
    sscanf("77", "%zu", &n);
    snprintf(text, sizeof text, "%zu items", n);
    printf("%s, %zu %s, %jd %td %a\n", text, n, "left", (intmax_t)-5, (ptrdiff_t)-6, 1.5);
    printf("%hhd\n", 257); // NOLINT(clang-diagnostic-format): it is to be cut to a char.
}
