/* Linked by -u semihost_full_buffering: standard output goes out when its buffer is full. */
#include "libc/stdio/buffer.h"
#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"

const char semihost_full_buffering = 1;

__asm__(".global __semihost_choose_buffer");

enum { MOST_PENDING = 64 * 1024 };

/* The second is the first inverted, as proof that a crashing program has not overwritten them. */
static FILE *buffered;
static uintptr_t buffered_inverted;
static uintptr_t moved_mark;

void __semihost_buffer_stdout(FILE *stream) {
    buffered = stream;
    buffered_inverted = ~(uintptr_t)stream;
    stream->_flags &= ~__SLBF;
    __semihost_release(
        __semihost_allocate(1)); /* Shows whose heap it is, if this is its first use. */
}

void __semihost_stdout_moved(void) {
    moved_mark = (uintptr_t)&moved_mark;
}

/* The table of descriptors is on the heap by then, so it is relied on only if it must be. */
static long write_out(unsigned char *data, size_t size) {
    if (moved_mark == (uintptr_t)&moved_mark)
        return _write(1, data, size);
    return __semihost_write_output(1, data, size);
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
        count = write_out(next, pending);
        next += count;
    }
}
