/* Prints how many bytes of the heap malloc can use, counting its own header on each block. */
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int initialised = 1;

int main(void) {
    size_t total = 0;
    for (size_t size = 1 << 20; size >= 8; size /= 2) {
        for (char *block; (block = malloc(size));) {
            total += malloc_usable_size(block) + sizeof(size_t);
            memset(block, 0xff, size);
        }
    }
    char text[16];
    return write(1, text, snprintf(text, sizeof text, "%lu", (unsigned long)total)) < 0 ||
           *(volatile int *)&initialised != 1;
}
