// A test log: 20,000 short lines on standard output.
#include <stdio.h>

int main(void) {
    for (int i = 0; i < 20000 * SCALE; i++)
        printf("test %d: PASS\n", i);
    return 0;
}
