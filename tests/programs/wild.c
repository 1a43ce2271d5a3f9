/* Prints two lines, and then goes wrong in the way that its argument names. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { UNMAPPED = 0x70000000, UNMODELLED = 0x40000000 };

static __attribute__((noinline)) void store(volatile uintptr_t address) {
    *(volatile char *)address = 1; /* The store. */
}

int main(int argc, char **argv) {
    const char *way = argc > 1 ? argv[1] : "";
    puts("one");
    puts("two");
    if (strcmp(way, "store") == 0)
        store(UNMAPPED);
    if (strcmp(way, "null") == 0)
        store(13);
    if (strcmp(way, "device") == 0)
        store(UNMODELLED);
    if (strcmp(way, "load") == 0)
        (void)*(volatile int *)UNMAPPED;
    if (strcmp(way, "jump") == 0)
        ((void (*)(void))(UNMAPPED + 1))();
    puts("survived");
    return 0;
}
