/* Opens and writes argv[1] files, fills the heap, and prints how many bytes it got. */
#include <errno.h>
#include <string.h>

#include "check.h"

enum { MOST_FILES = 12, LINES = 700 };

static size_t fill_heap(void) {
    size_t total = 0;
    for (size_t size = 1 << 20; size >= 64; size /= 4)
        for (char *block; (block = malloc(size)); total += size)
            block[0] = block[size / 2] = block[size - 1] = '!';
#ifndef ANY_ERRNO
    CHECK(errno == ENOMEM);
#endif
    return total;
}

static void write_lines(FILE *file, int first) {
    for (int i = first; i < first + LINES; i++)
        CHECK(fprintf(file, "%d\n", i) > 0);
}

static void read_lines(FILE *file, int first) {
    char line[16];
    for (int i = first; i < first + LINES; i++)
        CHECK(fgets(line, sizeof line, file) && atoi(line) == i);
}

int main(int argc, char **argv) {
    FILE *files[MOST_FILES] = {0};
    int count = atoi(argv[argc - 1]);
    puts("start");
    /* When the heap fills, the even ones are being written and the odd ones read. */
    for (int i = 0; i < count; i++) {
        CHECK((files[i] = fopen((char[]){(char)('a' + i), 0}, "w+")) != NULL);
        write_lines(files[i], 0);
        if (i % 2) {
            write_lines(files[i], LINES);
            rewind(files[i]);
            read_lines(files[i], 0);
        }
    }
    size_t total = fill_heap();
    for (int i = 0; i < count; i++) {
        if (i % 2 == 0) {
            write_lines(files[i], LINES);
            rewind(files[i]);
            read_lines(files[i], 0);
        }
        read_lines(files[i], LINES);
        CHECK(getc(files[i]) == EOF && !ferror(files[i]) && fclose(files[i]) == 0);
    }
    printf("%lu\n", (unsigned long)total);
    return 0;
}
