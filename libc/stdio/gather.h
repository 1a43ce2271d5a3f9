/* nano writes to an unbuffered stream, such as stderr, a character at a time. Its functions are
 * wrapped so that they write to a buffered copy of the stream, which is flushed as they return.
 * The gather files are built with nano's headers. */
#ifndef SEMIHOST_GATHER_H
#define SEMIHOST_GATHER_H

#include <stdbool.h>
#include <stdio.h>

struct gather {
    FILE *original;
    FILE copy; /* NOLINT(misc-non-copyable-objects) */
    unsigned char bytes[128];
};

/* Gives the stream to write to. */
FILE *__semihost_gather(struct gather *gather, FILE *stream);
/* False if what was gathered could not be written. */
bool __semihost_scatter(struct gather *gather);

#endif
