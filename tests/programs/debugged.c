/* Fails in the way that its argument names, with variables for a debugger to look at. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTNEXTLINE(clang-diagnostic-unknown-attributes) */
#define APART __attribute__((noipa))

int lives;
static volatile int sink;
static int *volatile nowhere;

APART int twice(int number) {
    return 2 * number;
}

APART static void in_crash(int *place, int value) {
    *place = value;
}

APART static void in_memset(int value) {
    memset(nowhere, 1, value);
    sink = value;
}

APART static void in_assert(int value) {
    volatile int kept = value;
    assert(kept == 1);
}

APART static void in_overflow(int value) {
    sink = 0x7fffffff;
    sink += value;
}

APART static void in_heap(int value) {
    volatile char *block = malloc(8);
    block[value % 69] = 1;
    free((void *)block);
}

APART void reached(int number) {
    printf("read %d in life %d, with %s\n", number, ++lives, getenv("WORD"));
}

int main(int count, char **words) {
    const char *way = count > 1 ? words[1] : "";
    int number = 0;
    if (strcmp(way, "crash") == 0)
        in_crash(nowhere, 77);
    if (strcmp(way, "memset") == 0)
        in_memset(77);
    if (strcmp(way, "assert") == 0)
        in_assert(77);
    if (strcmp(way, "overflow") == 0)
        in_overflow(77);
    if (strcmp(way, "heap") == 0)
        in_heap(77);
    if (strcmp(way, "spin") == 0 && puts("spinning") >= 0 && fflush(stdout) == 0)
        for (;;)
            sink++;
    char line[16];
    if (strcmp(way, "read") == 0 && fgets(line, sizeof line, stdin))
        number = (int)strtol(line, NULL, 10);
    reached(number);
    return 7;
}
