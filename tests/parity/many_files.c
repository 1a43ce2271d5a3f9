// Sixty files are open at once.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    int opened = 0;
    put("f", "x");
    for (int i = 0; i < 60; i++)
        opened += open("f", O_RDONLY) >= 0;
    printf("%d\n", opened);
    return 0;
}
