// A seeded mix of stdio calls on a file much larger than a buffer.
#include <stdlib.h>
#include <string.h>

#include "put.h"

static unsigned state = 1;

static unsigned next(unsigned limit) {
    state = state * 1103515245 + 12345;
    return (state >> 8) % limit;
}

int main(void) {
    static char data[70000];
    unsigned sum = 0;
    FILE *f = fopen("f", "w+");
    for (int i = 0; i < 60; i++) {
        size_t size = 1 + next(i % 4 ? 3000 : sizeof data);
        long offset = next(4) ? next(200000) : 0;
        fseek(f, offset, next(4) ? SEEK_SET : SEEK_CUR);
        if (next(2)) {
            fwrite(memset(data, 'a' + i % 26, size), 1, size, f);
            continue;
        }
        ungetc(getc(f), f);
        size = fread(data, 1, size, f);
        while (size)
            sum = sum * 31 + data[--size];
        sum += ftell(f);
    }
    printf("%u\n", sum);
    return 0;
}
