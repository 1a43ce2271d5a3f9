/* stdio's buffers. newlib ignores st_blksize, so the specs file wraps the functions that make and
 * fill them. The code here is built once for newlib and nano, and so may touch only the fields of a
 * FILE up to _lbfsize, which are the same in both. */
#ifndef SEMIHOST_BUFFER_H
#define SEMIHOST_BUFFER_H

#include <stdbool.h>
#include <stdio.h>

struct _reent;
void __wrap___smakebuf_r(struct _reent *reent, FILE *stream);

/* append.c: to be called before each write of a stream that appends. */
void __semihost_prepare_to_append(struct _reent *reent, int fd);
/* For a function by which a program can seek a stream, or have one that appends. See
 * descriptor_hooks.c. */
#define LINK_SEEKING __asm__(".global _lseek_r, __semihost_prepare_to_append")

/* loan.c: lends a large buffer and gives 0, or gives the size to take from malloc instead. */
size_t __semihost_choose_buffer(FILE *stream, bool seekable);

struct loan {
    FILE *stream;
    long end_of_read; /* The file's offset after the last refill. */
    int window;       /* How much that refill asked for. */
};
/* Null unless the stream's buffer is on loan. */
struct loan *__semihost_loan_of(FILE *stream);

/* full_buffering.c, linked by -u semihost_full_buffering. Gives whether it has done so. */
bool __semihost_buffer_stdout(FILE *stream);
/* Writes out what stdout holds, trusting nothing in RAM. Its callers include rescue.h. */
void __semihost_rescue_stdout(void);

#endif
