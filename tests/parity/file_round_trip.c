// A file is written, then read back.
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    char line[16];
    put("a.txt", "one\ntwo\n");
    FILE *f = fopen("a.txt", "r");
    while (fgets(line, sizeof line, f))
        fputs(line, stdout);
    return fclose(f);
}
