/* Nothing but malloc and free. */
#include <stdlib.h>

int main(void) {
    static void *volatile blocks[256];
    unsigned seed = 1;
    for (int i = 0; i < 1000000 * SCALE; i++) {
        seed = seed * 1103515245 + 12345;
        free(blocks[seed >> 24]);
        blocks[seed >> 24] = malloc(seed >> 8 & 255);
    }
    return !blocks[0];
}
