/* Prints lines, and then ends in the way that its argument names. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LINES = 200 };

static void spin(void) {
    for (;;) {
    }
}

/* Each block is filled, so output that was still kept there would be spoilt. */
static void take_heap(void) {
    static char *volatile block;
    for (size_t total = 0; (block = malloc(200)); total += 200) {
        memset(block, 'x', 200);
        printf("%u\n", (unsigned)total);
    }
}

static void mix(void) {
    char line[20];
    for (int i = 0; i < LINES; i++) {
        fprintf(i % 3 ? stdout : stderr, "mixed %d\n", i);
        if (i % 50 == 7 && system("echo command") != 0)
            abort();
    }
    printf("prompt: ");
    printf("%s", fgets(line, sizeof line, stdin));
}

/* Slow enough for the core to be halted many times, at any point in a write. */
static void dawdle(void) {
    for (int i = 0; i < 300 * LINES; i++) {
        for (volatile int j = 0; j < 10000; j++) {
        }
        if (i % 100 == 0)
            printf("%d\n", i);
    }
}

static void trample_free_heap(void) {
    extern char __heap_end[] __attribute__((weak));
    char *start = sbrk(0);
    memset(start, 0, __heap_end - start);
}

int main(int argc, char **argv) {
    const char *way = argc > 1 ? argv[1] : "";
    for (int i = 0; i < LINES; i++)
        printf("line %d\n", i);
    if (strcmp(way, "_exit") == 0)
        _exit(3);
    if (strcmp(way, "abort") == 0)
        abort();
    if (strcmp(way, "crash") == 0)
        *(volatile int *)0x70000000 = 0;
    if (strcmp(way, "reset") == 0)
        *(volatile uint32_t *)0xe000ed0c = 0x05fa0004;
    if (strcmp(way, "spin") == 0 || strcmp(way, "reset") == 0)
        spin();
    if (strcmp(way, "take_heap") == 0)
        take_heap();
    if (strcmp(way, "mix") == 0)
        mix();
    if (strcmp(way, "dawdle") == 0)
        dawdle();
    if (strcmp(way, "trample") == 0)
        trample_free_heap();
    return ferror(stdout) ? 9 : 0;
}
