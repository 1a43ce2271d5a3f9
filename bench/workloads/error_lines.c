// Diagnostics: 1,000 lines on standard error, which is unbuffered.
#include <stdio.h>

int main(void) {
    for (int i = 0; i < 1000 * SCALE; i++)
        fprintf(stderr, "warning %d: %s\n", i, "out of range");
    return 0;
}
