// fseek and ftell agree with what was read.
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    put("f", "0123456789");
    FILE *f = fopen("f", "rb");
    fseek(f, 0, SEEK_END);
    printf("%ld\n", ftell(f));
    fseek(f, -3, SEEK_CUR);
    putchar(fgetc(f));
    printf(" %ld\n", ftell(f));
    return 0;
}
