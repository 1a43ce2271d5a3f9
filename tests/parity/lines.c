// getline and getdelim.
// stdin: one\n\nwith\0zero\nthree:and the last
#define _GNU_SOURCE
#include <stdlib.h>

#include "put.h"

int main(void) {
    char *line = NULL;
    size_t size = 0;
    for (int i = 0; i < 3; i++)
        SHOW(getline(&line, &size, stdin));
    SHOW(getdelim(&line, &size, ':', stdin));
    SHOW(getline(&line, &size, stdin));
    puts(line);
    SHOW(getline(&line, &size, stdin) == -1 && feof(stdin) && !ferror(stdin));
    FILE *file = fopen("long", "w+");
    for (int length = 110; length < 130; length++)
        fprintf(file, "%*d\n", length * (length - 109), 1);
    rewind(file);
    for (ssize_t length; (length = getline(&line, &size, file)) > 0;)
        printf("%d %d\n", (int)length, size > (size_t)length && !line[length]);
    free(line);
    return 0;
}
