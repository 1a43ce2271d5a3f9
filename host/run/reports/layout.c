/* Where an image has its stack and its functions, and what manages its heap. */
#include <stdlib.h>
#include <string.h>

#include "figures.h"

static uint64_t first_symbol(const struct image *image, const char *const *names) {
    uint64_t address = 0;
    while (*names && !address)
        address = address_of(image, *names++);
    return address;
}

#define FIRST_SYMBOL(image, ...) first_symbol(image, (const char *[]){__VA_ARGS__, NULL})

/* Such a section only keeps room, and the stack may well outgrow it. */
static bool is_reserve(const struct section *section) {
    return !section->has_content &&
           (strcasestr(section->name, "stack") || strcasestr(section->name, "heap"));
}

/* Memories that are this far apart are taken to have a hole between them. */
static bool is_just_below(uint64_t address, uint64_t top) {
    enum { APART_LOG2 = 24 };
    return address && address < top && (address - 1) >> APART_LOG2 == (top - 1) >> APART_LOG2;
}

/* The end of whatever comes last below the stack. 0 if there is nothing, or the stack is itself a
 * part of the data. */
static uint64_t end_of_data_below(const struct image *image, uint64_t top) {
    uint64_t heap_end = FIRST_SYMBOL(image, "__heap_end", "__HeapLimit");
    uint64_t highest = is_just_below(heap_end, top) ? heap_end : 0;
    for (size_t i = 0; i < image->section_count; i++) {
        const struct section *section = &image->sections[i];
        uint64_t end = section->address + section->size;
        if (is_reserve(section))
            continue;
        if (section->address < top && end >= top)
            return 0;
        if (is_just_below(end, top) && end > highest)
            highest = end;
    }
    return image->section_count < MOST_SECTIONS ? highest : 0;
}

static uint64_t find_floor(const struct image *image, uint64_t top) {
    uint64_t stated = FIRST_SYMBOL(image, "__stack_limit", "__StackLimit", "_sstack");
    if (image->record.own_layout) /* Our scripts put a guard there. */
        return stated;
    uint64_t floor = start_of_object_at(image, top - 1);
    uint64_t size = FIRST_SYMBOL(image, "_Min_Stack_Size", "__stack_size");
    floor = floor ? floor : end_of_data_below(image, top);
    return floor ? floor : stated ? stated : size ? top - size : 0;
}

struct stack find_stack(const struct image *image) {
    uint64_t top = FIRST_SYMBOL(image, "__stack", "__StackTop", "_estack", "__stack_top");
    if (!top && is_m_profile(image->core) && image->symbols.size)
        top = image->first_stack;
    uint64_t floor = top ? find_floor(image, top) : 0;
    return floor && floor < top ? (struct stack){floor, top} : (struct stack){0, 0};
}

enum allocator find_allocator(const struct image *image) {
    if (address_of(image, "__malloc_av_"))
        return FULL_ALLOCATOR;
    if (address_of(image, "__malloc_free_list"))
        return NANO_ALLOCATOR;
    return !image->symbols.size || FIRST_SYMBOL(image, "malloc", "_malloc_r") ? OTHER_ALLOCATOR
                                                                              : NO_ALLOCATOR;
}

size_t most_spans(const struct image *image) {
    enum { SMALLEST_SYMBOL = 16 };
    return 1 + 2 * (image->symbols.size / SMALLEST_SYMBOL);
}

/* Of those with one start, a function comes last. */
static int compare_spans(const void *first, const void *second) {
    const struct span *one = first, *other = second;
    return one->start != other->start ? (one->start > other->start) - (one->start < other->start)
                                      : one->is_function - other->is_function;
}

static bool may_read_variables(const char *name) {
    return strstr(name, "semihost_") || strcmp(name, "next_byte") == 0;
}

uint32_t find_spans(const struct image *image, struct span *spans) {
    uint32_t count = 0;
    spans[count++] = (struct span){0};
    struct function_symbol each;
    for (size_t index = 0; next_function(image, &index, &each);) {
        spans[count++] = (struct span){each.start, true, may_read_variables(each.name)};
        spans[count++] = (struct span){.start = each.start + each.size};
    }
    qsort(spans, count, sizeof *spans, compare_spans);
    return count;
}
