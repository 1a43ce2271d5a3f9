// A write error is not lost when malloc takes a buffer back.
// needs: devices
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
static void *volatile block;
int main(void) {
    FILE *file = fopen("/dev/full", "w");
    fputs("precious\n", file);
    for (size_t size = 1 << 24; size >= 1024; size /= 2)
        for (int i = 0; i < 4; i++)
            block = malloc(size);
    printf("%d\n", fclose(file));
}
