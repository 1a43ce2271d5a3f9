// The environment survives a full heap.
// env: A=1 B=2 C=3 D=4
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
static char *volatile seen;
static void show(const char *name) {
    puts(getenv(name) ? getenv(name) : "unset");
}
int main(void) {
    puts("start");
    show("A"), show("B");
    void *volatile hole = malloc(32);
    void **list = NULL, **block;
#ifdef _NEWLIB_VERSION
    for (size_t size = 1 << 20; size >= sizeof block; size /= 2)
        while ((block = malloc(size)))
            *block = list, list = block;
#endif
    free(hole);
    seen = getenv("C");
    while (list)
        block = *list, free(list), list = block;
    show("A"), show("B"), show("C"), show("D");
}
