/* Adds up the blocks of newlib's allocator, each with its header, as mallinfo would. Its functions
 * take a pointer to newlib's state first. They call each other, and only the outer call counts. */
#include "core.h"
#include "data.h"
#include "follow.h"
#include "peaks.h"

enum { OLD_BLOCK, OLD_SIZE, NEW_SIZE, FLAGS = 3 };

static uint64_t in_use;
static bool malloc_is_newlibs;

static int64_t with_sign(uint64_t word) {
    return data->word_size == 4 ? (int32_t)word : (int64_t)word;
}

/* The size is in the word before the block. The full newlib keeps flags in it. nano may have
 * padding there, and then the word is the negative distance to the real one. */
static uint64_t size_of(uint64_t block) {
    uint64_t size = 0, place = block - data->word_size;
    if (block && !read_word(place, &size))
        data->heap_is_unknown = true;
    if (data->has_nano_heap && with_sign(size) < 0)
        read_word(place + with_sign(size), &size);
    return size & ~(uint64_t)FLAGS;
}

static void change_use(uint64_t more, uint64_t less) {
    static uint32_t resets;
    if (has_been_reset(&resets))
        in_use = 0;
    data->heap_is_unknown |= less > in_use;
    in_use += more - less;
    if (in_use > data->heap_peak)
        data->heap_peak = in_use;
}

static bool is_inner(const struct call *outer) {
    return outer && outer->function <= FREE;
}

static bool enter_malloc(struct call *call, struct call *outer) {
    (void)call;
    malloc_is_newlibs |= outer && outer->function == PLAIN_MALLOC;
    return !is_inner(outer);
}

static bool enter_plain_malloc(struct call *call, struct call *outer) {
    (void)call, (void)outer;
    return !malloc_is_newlibs && !data->heap_is_unknown;
}

static void leave_plain_malloc(const struct call *call) {
    (void)call;
    data->heap_is_unknown |= !malloc_is_newlibs && read_argument(0);
}

static void leave_malloc(const struct call *call) {
    (void)call;
    change_use(size_of(read_argument(0)), 0);
}

static bool enter_free(struct call *call, struct call *outer) {
    (void)call;
    if (!is_inner(outer))
        change_use(0, size_of(read_argument(1)));
    return false;
}

static bool enter_realloc(struct call *call, struct call *outer) {
    call->notes[OLD_BLOCK] = (int64_t)read_argument(1);
    call->notes[OLD_SIZE] = (int64_t)size_of(call->notes[OLD_BLOCK]);
    call->notes[NEW_SIZE] = (int64_t)read_argument(2);
    return !is_inner(outer);
}

/* While a block is copied to another, both are in use. */
static void leave_realloc(const struct call *call) {
    uint64_t block = read_argument(0), size = size_of(block);
    uint64_t old = call->notes[OLD_BLOCK], old_size = call->notes[OLD_SIZE];
    if (!block && call->notes[NEW_SIZE])
        return;
    bool overlaps = block - old < old_size || old - block < size;
    change_use(size, overlaps ? old_size : 0);
    change_use(0, overlaps ? 0 : old_size);
}

static bool enter_sbrk(struct call *call, struct call *outer) {
    (void)outer;
    call->notes[NEW_SIZE] = with_sign(read_argument(0));
    return true;
}

static void leave_sbrk(const struct call *call) {
    static uint64_t start;
    uint64_t old_end = read_argument(0), end = old_end + call->notes[NEW_SIZE];
    if (with_sign(old_end) == -1)
        return;
    start = start ? start : old_end;
    if (end > start + data->heap_extent)
        data->heap_extent = end - start;
    leave_to_heap(end);
}

void follow_heap(void) {
    follow(MALLOC, (struct follower){enter_malloc, leave_malloc});
    follow(MEMALIGN, (struct follower){enter_malloc, leave_malloc});
    follow(REALLOC, (struct follower){enter_realloc, leave_realloc});
    follow(FREE, (struct follower){enter_free, NULL});
    follow(PLAIN_MALLOC, (struct follower){enter_plain_malloc, leave_plain_malloc});
    follow(SBRK, (struct follower){enter_sbrk, leave_sbrk});
}
