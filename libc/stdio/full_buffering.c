/* Linked by -u semihost_full_buffering: standard output goes out when its buffer is full. */
#include "libc/fork/fork.h"
#include "libc/stdio/buffer.h"
#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"

#pragma weak __semihost_stdout_moved

const char semihost_full_buffering = 1;

__asm__(".global __semihost_choose_buffer");

enum { MOST_PENDING = 64 * 1024 };

/* The stream is flushed after a crash, when this pointer may have been trampled. So it is kept
 * twice, once inverted, and is trusted only while the two agree. */
static FILE *buffered;
static uintptr_t buffered_inverted;

bool __semihost_buffer_stdout(FILE *stream) {
    buffered = stream;
    buffered_inverted = ~(uintptr_t)stream;
    stream->_flags &= ~__SLBF;
    /* A buffer is lent only once malloc has been seen to use our _sbrk, and this may be the first
     * use of the heap. So one byte is allocated, and given back. */
    __semihost_release(__semihost_allocate(1));
    return true;
}

/* What the parent has left in the buffer must not be printed again by a crash of the child. */
void __semihost_stdout_in_child(void) {
    if (buffered && buffered->_p != buffered->_bf._base)
        buffered_inverted = 0;
}

/* After a crash the table of descriptors, which is on the heap, may be damaged. So the output goes
 * straight to the host, unless descriptor 1 is known to lead elsewhere. */
static long write_out(unsigned char *data, size_t size) {
    if (&__semihost_stdout_moved && __semihost_stdout_moved == (uintptr_t)&__semihost_stdout_moved)
        return _write(1, data, size);
    __semihost_collector = NULL; /* It may have been trampled too. */
    return host_write_output(1, (char *)data, size);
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
