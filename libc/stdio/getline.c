/* getline and getdelim. newlib has them under other names, but when the heap is full those return a
 * part of the line as if it were all. */
#include <stdio.h>
#include <stdlib.h>

#include "syscalls/call.h"

enum { FIRST_SIZE = 120 };

static bool make_room(char **line, size_t *size, size_t needed) {
    if (*line && *size >= needed)
        return true;
    size_t larger = *line && *size > FIRST_SIZE / 2 ? 2 * *size : FIRST_SIZE;
    char *moved = realloc(*line, larger);
    if (!moved)
        return false;
    *line = moved;
    *size = larger;
    return true;
}

static ssize_t read_up_to(char **line, size_t *size, int delimiter, FILE *stream) {
    if (!line || !size)
        return __semihost_result(-EINVAL);
    size_t length = 0;
    for (int byte = EOF; !length || byte != (unsigned char)delimiter;) {
        /* Without the flag, a loop over the lines would take a full heap for the end of the file.
         */
        if (!make_room(line, size, length + 2)) {
            stream->_flags |= __SERR;
            return -1;
        }
        if ((byte = getc(stream)) == EOF)
            break;
        (*line)[length++] = (char)byte;
    }
    (*line)[length] = 0;
    return length ? (ssize_t)length : -1;
}

OVERRIDABLE ssize_t getdelim(char **line, size_t *size, int delimiter, FILE *stream) {
    return read_up_to(line, size, delimiter, stream);
}

OVERRIDABLE ssize_t getline(char **line, size_t *size, FILE *stream) {
    return read_up_to(line, size, '\n', stream);
}
