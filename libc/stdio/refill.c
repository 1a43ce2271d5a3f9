/* A large buffer is filled only as far as the program has shown that it reads in order, so that a
 * small read after a seek moves little. */
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/call.h"

/* All reading of streams comes through here. See libc/needs_service.c. */
__asm__(".global __semihost_reads_streams");

UNLESS_LINKED struct loan *__semihost_loan_of(FILE *stream) {
    (void)stream;
    return NULL;
}

enum { GROWTH = 4 };

int __real___srefill_r(struct _reent *reent, FILE *stream);
int __wrap___srefill_r(struct _reent *reent, FILE *stream);

int __wrap___srefill_r(struct _reent *reent, FILE *stream) {
    if (!stream->_bf._base && (stream->_flags & (__SRD | __SRW)))
        __wrap___smakebuf_r(reent, stream);
    struct loan *loan = __semihost_loan_of(stream);
    if (!loan || (stream->_flags & __SWR && !(stream->_flags & __SRW)))
        return __real___srefill_r(reent, stream);

    /* No less than BUFSIZ, which is the block that newlib's fseek expects a refill to cover. */
    int size = stream->_bf._size;
    bool in_order = _lseek(stream->_file, 0, SEEK_CUR) == loan->end_of_read;
    loan->window = in_order ? loan->window * GROWTH : BUFSIZ;
    if (loan->window > size)
        loan->window = size;
    stream->_bf._size = loan->window;
    int result = __real___srefill_r(reent, stream);
    stream->_bf._size = size;
    loan->end_of_read = _lseek(stream->_file, 0, SEEK_CUR);
    return result;
}
