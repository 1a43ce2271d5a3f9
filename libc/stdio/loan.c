/* Large buffers, borrowed from the unused top of the heap. When malloc needs that space they shrink
 * to newlib's usual size, so they never make a program run out of memory. */
#include <reent.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/memory/heap.h"
#include "syscalls/memory/symbols.h"

#pragma weak __semihost_buffer_stdout

enum {
    LOANS = 8,
    LARGEST = 64 * 1024,
    HEAP_SHARE = 32,
    SMALL_HEAP = 16 * 1024,
    TINY_HEAP = 4 * 1024,
    SMALL = 256
};

ssize_t __swrite(struct _reent *reent, void *stream, const char *data, int size);

static struct loan loans[LOANS];
static int loan_size;

static unsigned char *buffer_of(int index, int size) {
    return (unsigned char *)__semihost_heap.end - (size_t)(index + 1) * size;
}

/* A loan ends with fclose or setvbuf, and nothing tells us of those. So it counts as active only
 * while its stream is open and still points at the buffer. */
static bool is_active(int index) {
    FILE *stream = loans[index].stream;
    return stream && stream->_flags && stream->_bf._base == buffer_of(index, loan_size);
}

struct loan *__semihost_loan_of(FILE *stream) {
    for (int i = 0; i < LOANS; i++)
        if (loans[i].stream == stream && is_active(i))
            return &loans[i];
    return NULL;
}

static int count_in_use(void) {
    int count = LOANS;
    while (count && !is_active(count - 1))
        count--;
    return count;
}

/* A buffer must not be recalled while another task is in the middle of using it. So only code on
 * the main stack borrows or recalls one, and only if the linker script says where that is. */
static bool on_main_stack(void) {
    char *frame = __builtin_frame_address(0);
    return stack_floor() && is_above(frame, stack_floor()) && !is_above(frame, stack_top());
}

static bool holds_pushback(int index) {
    FILE *stream = loans[index].stream;
    return (size_t)(stream->_p - stream->_bf._base) > (size_t)loan_size;
}

/* fflush would drop what it cannot write, and fclose would then succeed. Here that stays in the
 * buffer, so the program meets the error when it flushes or closes the stream itself. */
static bool write_out(FILE *stream) {
    unsigned char *start = stream->_bf._base, *next = start;
    for (ssize_t count = 1; count > 0 && next<stream->_p; next += count> 0 ? count : 0)
        count = __swrite(_REENT, stream, (char *)next, stream->_p - next);
    while (next < stream->_p)
        *start++ = *next++;
    stream->_w += stream->_p - start;
    stream->_p = start;
    return start == stream->_bf._base;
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
    bool possible = loan_size > BUFSIZ && on_main_stack();
    for (int i = 0; i < LOANS; i++)
        if (possible && is_active(i))
            possible =
                loans[i].stream->_flags & __SWR ? write_out(loans[i].stream) : !holds_pushback(i);
    if (possible) {
        for (int i = 0; i < LOANS; i++)
            if (is_active(i))
                shrink(loans[i].stream, buffer_of(i, BUFSIZ));
        loan_size = BUFSIZ;
    }
    __semihost_heap.lent = (size_t)count_in_use() * loan_size;
}

static bool lend(FILE *stream, size_t room) {
    struct heap *heap = &__semihost_heap;
    /* If our _sbrk has handed out nothing, the heap may be somebody else's to manage. */
    if (!heap->exclusive || heap->next == heap->start || !on_main_stack())
        return false;
    if (!count_in_use()) {
        loan_size = LARGEST;
        while (loan_size > BUFSIZ && (size_t)loan_size > room / HEAP_SHARE)
            loan_size /= 2;
    }
    int index = 0;
    while (index < LOANS && is_active(index))
        index++;
    if (index == LOANS || loan_size == BUFSIZ || (size_t)(index + 1) * loan_size > room)
        return false;
    loans[index] = (struct loan){stream, -1, 0};
    stream->_bf._base = stream->_p = buffer_of(index, loan_size);
    stream->_bf._size = loan_size;
    heap->lent = (size_t)count_in_use() * loan_size;
    heap->recall = recall;
    return true;
}

size_t __semihost_choose_buffer(FILE *stream, bool seekable) {
    if (!seekable && !(__semihost_buffer_stdout && stream->_file == STDOUT_FILENO))
        return __semihost_heap_room() < TINY_HEAP ? SMALL : BUFSIZ;
    if (!seekable)
        __semihost_buffer_stdout(stream);
    size_t room = __semihost_heap_room();
    if (lend(stream, room))
        return 0;
    return room < SMALL_HEAP ? SMALL : BUFSIZ;
}
