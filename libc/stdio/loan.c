/* Large buffers, borrowed from the unused top of the heap. When malloc needs that space they shrink
 * to newlib's usual size, so they never make a program run out of memory. */
#include <reent.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/hooks.h"
#include "syscalls/memory/heap.h"
#include "syscalls/memory/symbols.h"

UNLESS_LINKED bool __semihost_buffer_stdout(FILE *stream) {
    (void)stream;
    return false;
}

enum {
    LOANS = 8,
    LARGEST = 64 * 1024,
    HEAP_SHARE = 32,
    SMALL_HEAP = 16 * 1024,
    TINY_HEAP = 4 * 1024,
    SMALL = 256
};

ssize_t __swrite(struct _reent *reent, void *stream, const char *data, int size);

/* The record of the loans is borrowed too, so a program with a small heap has none. It lies at the
 * very top, with the buffers below it, and is there only while something is lent. */
struct ledger {
    struct loan loans[LOANS];
    int size; /* Of each buffer. */
};

static struct ledger *ledger(void) {
    return (struct ledger *)((uintptr_t)__semihost_heap.end & -sizeof(void *)) - 1;
}

static unsigned char *buffer_of(int index, int size) {
    return (unsigned char *)ledger() - (size_t)(index + 1) * size;
}

/* Null unless that loan is active. A loan ends with fclose or setvbuf, and nothing tells us of
 * those. So it counts as active only while its stream is open and still points at the buffer. */
static FILE *borrower(int index) {
    FILE *stream = __semihost_heap.lent ? ledger()->loans[index].stream : NULL;
    return stream && stream->_flags && stream->_bf._base == buffer_of(index, ledger()->size)
               ? stream
               : NULL;
}

struct loan *__semihost_loan_of(FILE *stream) {
    for (int i = 0; i < LOANS; i++)
        if (borrower(i) == stream)
            return &ledger()->loans[i];
    return NULL;
}

/* Gives back all that lies below the last active loan. */
static void settle(void) {
    int last = LOANS - 1;
    while (last >= 0 && !borrower(last))
        last--;
    __semihost_heap.lent =
        last < 0 ? 0 : __semihost_heap.end - (char *)buffer_of(last, ledger()->size);
}

/* A buffer must not be recalled while another task is in the middle of using it. So only code on
 * the main stack borrows or recalls one, and only if the linker script says where that is. */
static __attribute__((noinline)) bool on_main_stack(void) {
    char *frame = __builtin_frame_address(0), *top = stack_top(), *floor = stack_floor(top);
    return floor && is_above(frame, floor) && !is_above(frame, top);
}

static bool holds_pushback(FILE *stream) {
    return (size_t)(stream->_p - stream->_bf._base) > (size_t)stream->_bf._size;
}

/* fflush would drop what it cannot write, and fclose would then succeed. Here that stays in the
 * buffer, so the program meets the error when it flushes or closes the stream itself. */
static bool write_out(FILE *stream) {
    unsigned char *start = stream->_bf._base, *next = start;
    while (next < stream->_p) {
        ssize_t count = __swrite(_REENT, stream, (char *)next, stream->_p - next);
        if (count <= 0)
            break;
        next += count;
    }
    while (next < stream->_p)
        *start++ = *next++;
    stream->_w += stream->_p - start;
    stream->_p = start;
    return start == stream->_bf._base;
}

static bool can_all_shrink(void) {
    for (int i = 0; i < LOANS; i++) {
        FILE *stream = borrower(i);
        if (stream && (stream->_flags & __SWR ? !write_out(stream) : holds_pushback(stream)))
            return false;
    }
    return true;
}

static void shrink(FILE *stream, unsigned char *buffer) {
    if (stream->_flags & __SWR) {
        stream->_w = stream->_flags & __SLBF ? 0 : BUFSIZ;
        stream->_lbfsize = stream->_flags & __SLBF ? -BUFSIZ : 0;
    } else if (stream->_r > 0) {
        /* What has not been read yet goes back to the file. */
        _lseek(stream->_file, -stream->_r, SEEK_CUR);
        stream->_r = 0;
    }
    stream->_bf._base = stream->_p = buffer;
    stream->_bf._size = BUFSIZ;
}

static void recall(void) {
    if (ledger()->size > BUFSIZ && on_main_stack() && can_all_shrink()) {
        for (int i = 0; i < LOANS; i++) {
            FILE *stream = borrower(i);
            if (stream)
                shrink(stream, buffer_of(i, BUFSIZ));
        }
        ledger()->size = BUFSIZ;
    }
    settle();
}

static bool lend(FILE *stream, size_t room) {
    struct heap *heap = &__semihost_heap;
    /* If our _sbrk has handed out nothing, the heap may be somebody else's to manage. */
    if (!heap->exclusive || heap->next == heap->start || !on_main_stack())
        return false;
    settle();
    int index = 0, size = heap->lent ? ledger()->size : LARGEST;
    while (!heap->lent && size > BUFSIZ && (size_t)size > room / HEAP_SHARE)
        size /= 2;
    while (index < LOANS && borrower(index))
        index++;
    unsigned char *buffer = buffer_of(index, size);
    if (index == LOANS || size == BUFSIZ || (size_t)(heap->end - (char *)buffer) > room)
        return false;
    if (!heap->lent)
        *ledger() = (struct ledger){.size = size};
    ledger()->loans[index] = (struct loan){stream, -1, 0};
    stream->_bf._base = stream->_p = buffer;
    stream->_bf._size = size;
    heap->recall = recall;
    heap->lent = 1; /* The ledger is there now. */
    settle();
    return true;
}

size_t __semihost_choose_buffer(FILE *stream, bool seekable) {
    bool wants_large =
        seekable || (stream->_file == STDOUT_FILENO && __semihost_buffer_stdout(stream));
    size_t room = __semihost_heap_room();
    if (wants_large && lend(stream, room))
        return 0;
    /* Even a small buffer must not take the last of the heap, which the next stream needs in order
     * to open at all. The usual size fails there, and leaves this stream unbuffered. */
    bool is_small = room >= BUFSIZ + SMALL && room < (wants_large ? SMALL_HEAP : TINY_HEAP);
    return is_small ? SMALL : BUFSIZ;
}
