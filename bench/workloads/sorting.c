/* Calls, loads and stores, in the program and in the C library. */
#include <stdlib.h>

enum { COUNT = 300000 };

static int compare(const void *one, const void *other) {
    return *(const int *)one - *(const int *)other;
}

int main(void) {
    static int numbers[COUNT];
    unsigned seed = 1;
    for (int round = 0; round < 3 * SCALE; round++) {
        for (int i = 0; i < COUNT; i++)
            numbers[i] = (int)((seed = seed * 1103515245 + 12345) >> 8);
        qsort(numbers, COUNT, sizeof *numbers, compare);
    }
    return numbers[0] > numbers[1];
}
