/* nano writes to an unbuffered stream, such as stderr, a character at a time, and each takes a
 * trap. So its functions are wrapped, to make one write of each call. The gather files are built
 * with nano's headers. */
#ifndef SEMIHOST_GATHER_H
#define SEMIHOST_GATHER_H

#include <stdbool.h>
#include <stdio.h>

/* gather_stream.c: the real stream, if `stream` is unbuffered and ready to be written; or null. */
FILE *__semihost_unbuffered(FILE *stream);
/* Writes to such a stream, and gives how much was written. */
size_t __semihost_write_through(FILE *stream, const char *data, size_t size);

/* gather.c, for printf. The first gives the stream to print to, which may be a buffered copy. The
 * second takes that and printf's result, writes out what has been gathered, and gives the result.
 */
FILE *__semihost_gather(FILE *stream);
int __semihost_scatter(FILE *printed_to, int count);
/* For a printf that will never be finished. */
void __semihost_abandon_gathering(void);

#endif
