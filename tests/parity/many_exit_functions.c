// There is no limit of 32, and destructors come after them all.
#include <stdlib.h>

#include "put.h"

static int calls;

static void count(void) {
    calls++;
}

__attribute__((destructor)) static void last(void) {
    SHOW(calls);
}

int main(void) {
    for (int i = 0; i < 100; i++)
        if (atexit(count) != 0)
            return 1;
    return 256 + 7;
}
