// access tells a file that exists from one that does not.
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("f", "x");
    printf("%d %d\n", access("f", R_OK | W_OK), access("missing", F_OK));
    return 0;
}
