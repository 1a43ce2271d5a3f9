#include <stdio.h>
#include <stdlib.h>

static inline void check(int holds, int line) {
    if (!holds) {
        printf("line %d failed\n", line);
        exit(1);
    }
}

#define CHECK(condition) check((condition), __LINE__)
