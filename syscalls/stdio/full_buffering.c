/* Linked by -u semihost_full_buffering: standard output goes out when its buffer is full. */
#include <stdlib.h>

#include "syscalls/descriptor/table.h"
#include "syscalls/stdio/buffer.h"

const char semihost_full_buffering = 1;

__asm__(".global __semihost_choose_buffer");

enum { MOST_PENDING = 64 * 1024 };

/* The second is the first inverted, as proof that a crashing program has not overwritten them. */
static FILE *buffered;
static uintptr_t buffered_inverted;

void __semihost_buffer_stdout(FILE *stream) {
    buffered = stream;
    buffered_inverted = ~(uintptr_t)stream;
    stream->_flags &= ~__SLBF;
    free(malloc(1)); /* Shows whose heap it is, if this is its first use. */
}

void __semihost_rescue_stdout(void) {
    FILE *stream = buffered;
    if ((uintptr_t)stream != ~buffered_inverted || stream->_file != 1 ||
        !(stream->_flags & __SWR) || (stream->_flags & __SNBF))
        return;
    buffered_inverted = 0;
    unsigned char *next = stream->_bf._base;
    size_t pending = stream->_p - next;
    for (long count = 1; pending && pending <= MOST_PENDING && count > 0; pending -= count) {
        count = __semihost_console_transfer(1, next, pending);
        next += count;
    }
}
