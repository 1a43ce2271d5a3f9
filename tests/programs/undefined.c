/* Does each undefined thing twice, in words that are the same on every machine. */
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static volatile int most = INT_MAX, least = INT_MIN, minus_one = -1, zero, forty = 40, sink;
static volatile long long wide = LLONG_MIN, wide_sink;
static int table[4][4];
static int *volatile null;
static int *volatile pointer_sink;

__attribute__((nonnull)) static void take(int *pointer) {
    pointer_sink = pointer;
}

__attribute__((returns_nonnull)) static int *give(void) {
    return null;
}

/* NOLINTBEGIN(clang-analyzer-core.*) */
static void commit(void) {
    sink = most + 1;
    sink = least - 1;
    sink = most * 2;
    sink = -least;
    wide_sink = wide + minus_one;
    sink = 1 << minus_one;
    sink = 1 << forty;
    sink = minus_one << 1;
    sink = most << 2;
    wide_sink = 1LL << (forty + forty);
    sink = table[0][forty / 8];
    sink = __builtin_clz(zero);
    bool truth;
    memset(&truth, forty, sizeof truth);
    sink = *(volatile bool *)&truth;
    volatile char none[zero];
    (void)none;
    take(null);
    pointer_sink = give();
}

int main(int argc, char **argv) {
    const char *way = argv[argc - 1];
    puts("before");
    fflush(stdout);
    if (strcmp(way, "divide") == 0)
        sink = forty / zero; /* divide-line */
    if (strcmp(way, "divide_least") == 0)
        sink = least / minus_one;
    if (strcmp(way, "read_null") == 0)
        sink = *null;
    if (strcmp(way, "unreachable") == 0)
        __builtin_unreachable();
    commit();
    commit();
    puts("after");
    return 0;
}
/* NOLINTEND(clang-analyzer-core.*) */
