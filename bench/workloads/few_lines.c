// A test's log, as short as fits the time allowed on OpenOCD: 200 lines.
#include <stdio.h>

int main(void) {
    for (int i = 0; i < 200 * SCALE; i++)
        printf("test %d: PASS\n", i);
    return 0;
}
