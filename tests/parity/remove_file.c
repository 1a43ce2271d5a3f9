// remove deletes a file, and reports a missing one.
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    put("f", "x");
    printf("%d\n", remove("f"));
    int r = remove("f");
    printf("%d %d\n", r, errno == ENOENT);
    return 0;
}
