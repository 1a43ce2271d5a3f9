/* The part of a report that says which block or variable an address has missed. */
#include "libc/asan/blocks.h"
#include "libc/asan/globals.h"
#include "libc/asan/report.h"
#include "libc/asan/stack.h"

/* What the compiler puts at the bottom of a frame, in its first gap. The text has the number of
 * variables, and then for each its offset, its size, the length of its name, and that name. */
enum { FRAME_MARK = 0x41b58ab3 };
struct frame {
    uintptr_t mark;
    const char *variables;
};

struct object {
    uintptr_t start;
    size_t size; /* 0 for none. */
    const char *name;
    size_t name_length;
};

static size_t distance(uintptr_t address, const struct object *object) {
    uintptr_t end = object->start + object->size;
    return address < object->start ? object->start - address : address < end ? 0 : address - end;
}

static bool is_nearer(uintptr_t address, const struct object *object, const struct object *other) {
    return object->size && (!other->size || distance(address, object) < distance(address, other));
}

struct relation {
    size_t bytes;
    const char *words;
};

static struct relation relation_to(uintptr_t address, const struct object *object) {
    if (address - object->start < object->size)
        return (struct relation){address - object->start, "inside of"};
    return (struct relation){distance(address, object),
                             address < object->start ? "before" : "after"};
}

static struct object object_of(const struct block *block) {
    return block ? (struct object){start_of(block), block->size, NULL, 0} : (struct object){0};
}

/* The block that the address is in, or in whose header or gap. Where a gap meets the next header,
 * it is the nearer of the two. */
static const struct block *block_near(uintptr_t address) {
    uintptr_t above = address & -GRANULE, below = above;
    while (shadow_of(above) == BESIDE_BLOCK)
        above += GRANULE;
    while (below >= __semihost_blocks.start && window_of(below) && !block_at((void *)below))
        below -= GRANULE;
    const struct block *next = block_at((void *)(above + GRANULE));
    const struct block *previous = block_at((void *)below);
    struct object after = object_of(next), before = object_of(previous);
    if (is_nearer(address, &after, &before))
        return next;
    bool is_in_gap = __semihost_poison_at(address) == BESIDE_BLOCK;
    return is_in_gap || address - before.start < before.size ? previous : NULL;
}

static bool describe_block(uintptr_t address) {
    const struct block *block = block_near(address);
    if (!block)
        return false;
    struct object object = object_of(block);
    struct relation relation = relation_to(address, &object);
    __semihost_say("%p is located %d bytes %s %d-byte region [%p,%p)", address, relation.bytes,
                   relation.words, object.size, object.start, object.start + object.size);
    struct place *place = __semihost_places;
    if (block->is_freed) {
        __semihost_say("freed by the call at %p", block->freed_at);
        *place++ = (struct place){WAS_FREED, block->freed_at, 0, 0};
    }
    __semihost_say("allocated by the call at %p", block->allocated_at);
    *place = (struct place){WAS_ALLOCATED, block->allocated_at, 0, 0};
    return true;
}

static bool describe_global(uintptr_t address) {
    enum { LEAST_GAP = 32 };
    const struct global *nearest = NULL;
    struct object best = {0};
    FOR_EACH_GLOBAL(global) {
        struct object object = {global->start, global->size, NULL, 0};
        if (address + LEAST_GAP - global->start < global->size_with_gap + LEAST_GAP &&
            is_nearer(address, &object, &best))
            nearest = global, best = object;
    }
    if (!nearest)
        return false;
    struct relation relation = relation_to(address, &best);
    const char *file = nearest->place ? nearest->place->file : nearest->module;
    __semihost_say(nearest->place
                       ? "%p is located %d bytes %s global variable '%s' of size %d, from %s:%d"
                       : "%p is located %d bytes %s global variable '%s' of size %d, from %s",
                   address, relation.bytes, relation.words, nearest->name, nearest->size, file,
                   (size_t)(nearest->place ? nearest->place->line : 0));
    return true;
}

static size_t take_number(const char **text) {
    size_t number = 0;
    for (; **text >= '0' && **text <= '9'; ++*text)
        number = 10 * number + **text - '0';
    *text += **text == ' ';
    return number;
}

/* Null if there is none, or the address lies beyond its last gap. */
static const struct frame *frame_holding(uintptr_t address) {
    address &= -GRANULE;
    while (shadow_of(address) == AFTER_FRAME)
        address -= GRANULE;
    for (uint8_t poison; (poison = shadow_of(address)) != BEFORE_FRAME; address -= GRANULE)
        if (!window_of(address) ||
            (poison >= GRANULE && poison != BETWEEN_LOCALS && poison != OUT_OF_SCOPE))
            return NULL;
    while (shadow_of(address - GRANULE) == BEFORE_FRAME)
        address -= GRANULE;
    const struct frame *frame = (const struct frame *)address;
    return frame->mark == FRAME_MARK ? frame : NULL;
}

static bool describe_local(uintptr_t address) {
    const struct frame *frame = frame_holding(address);
    if (!frame)
        return false;
    const char *text = frame->variables;
    struct object best = {0}, object;
    for (size_t count = take_number(&text); count; count--) {
        object.start = (uintptr_t)frame + take_number(&text);
        object.size = take_number(&text);
        object.name_length = take_number(&text);
        object.name = text;
        text += object.name_length + 1;
        if (is_nearer(address, &object, &best))
            best = object;
    }
    size_t length = 0; /* The name ends in a colon and its line, if it has one. */
    while (length < best.name_length && best.name[length] != ':')
        length++;
    struct relation relation = relation_to(address, &best);
    __semihost_say(length < best.name_length
                       ? "%p is located %d bytes %s local variable '%S' of size %d, from line %S"
                       : "%p is located %d bytes %s local variable '%S' of size %d",
                   address, relation.bytes, relation.words, length, best.name, best.size,
                   best.name_length - length - 1, best.name + length + 1);
    return true;
}

void __semihost_describe_address(uintptr_t address) {
    if (__semihost_poison_at(address) == BESIDE_ALLOCA)
        __semihost_say("%p is located beside an array of variable length, or one from alloca",
                       address);
    else if (!describe_local(address) && !describe_global(address) && !describe_block(address))
        __semihost_say("%p is in no block from malloc", address);
}
