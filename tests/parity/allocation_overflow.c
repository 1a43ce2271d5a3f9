// A size that would wrap round is refused.
#define _GNU_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
int main(void) {
    volatile size_t most = SIZE_MAX;
    void *volatile block = calloc(most / 16 + 2, 16);
    printf("%d\n", block != NULL);
    free(block);
    void *small = malloc(8);
    block = realloc(small, most / 2 - 16);
    printf("%d\n", block != NULL);
    free(block ? block : small);
}
