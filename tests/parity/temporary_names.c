// mkstemp makes distinct files, and posix_memalign checks its arguments.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    char a[] = "tXXXXXX", b[] = "tXXXXXX";
    SHOW(write(mkstemp(a), "1", 1) + write(mkstemp(b), "22", 2));
    SHOW(rename(a, "a") + rename(b, "b"));
    void *p = NULL;
    volatile size_t huge = SIZE_MAX - 8;
    SHOW(posix_memalign(&p, 3, 8) == EINVAL);
    SHOW(posix_memalign(&p, 64, huge) == ENOMEM);
    SHOW(posix_memalign(&p, 4096, 8) + (uintptr_t)p % 4096);
    return 0;
}
