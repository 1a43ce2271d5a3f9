// Mode "a" adds to the end.
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    put("log", "first\n");
    FILE *f = fopen("log", "a");
    fputs("second\n", f);
    return fclose(f);
}
