/* The image's table of symbols. */
#include <stdlib.h>
#include <string.h>

#include "image.h"

enum { STT_OBJECT = 1, STT_FUNC = 2, TYPE_MASK = 15 };

struct symbol {
    size_t name;
    uint64_t value, size;
    int type;
    uint64_t section;
};

/* False past the end. */
static bool symbol_at(const struct image *image, size_t index, struct symbol *symbol) {
    size_t word = word_size(image->core), entry_size = 8 + 2 * word;
    if (index >= image->symbols.size / entry_size)
        return false;
    const uint8_t *entry = image->symbols.start + index * entry_size;
    *symbol = (struct symbol){little_endian(entry, 4), little_endian(entry + word, word),
                              little_endian(entry + 2 * word, word),
                              entry[word == 8 ? 4 : 12] & TYPE_MASK,
                              little_endian(entry + (word == 8 ? 6 : 14), 2)};
    return true;
}

uint64_t address_of(const struct image *image, const char *name) {
    const struct bytes *names = &image->symbol_names;
    size_t length = strlen(name) + 1;
    struct symbol symbol;
    for (size_t i = 0; symbol_at(image, i, &symbol); i++)
        if (symbol.name < names->size && length <= names->size - symbol.name &&
            memcmp(names->start + symbol.name, name, length) == 0)
            return symbol.value & ~(uint64_t)1;
    return 0;
}

uint64_t start_of_object_at(const struct image *image, uint64_t address) {
    struct symbol symbol;
    for (size_t i = 0; symbol_at(image, i, &symbol); i++)
        if (symbol.type == STT_OBJECT && address - symbol.value < symbol.size)
            return symbol.value;
    return 0;
}

static const char *name_of(const struct image *image, const struct symbol *symbol) {
    const struct bytes *names = &image->symbol_names;
    bool is_whole = symbol->name < names->size && !names->start[names->size - 1];
    return is_whole ? (const char *)names->start + symbol->name : "";
}

const char *function_at(const struct image *image, uint64_t address) {
    struct symbol symbol;
    for (size_t i = 0; symbol_at(image, i, &symbol); i++)
        if (symbol.type == STT_FUNC && address - (symbol.value & ~(uint64_t)1) < symbol.size)
            return name_of(image, &symbol);
    return NULL;
}

bool next_function(const struct image *image, size_t *index, struct function_symbol *function) {
    struct symbol symbol;
    while (symbol_at(image, (*index)++, &symbol))
        if (symbol.type == STT_FUNC && symbol.section) {
            *function = (struct function_symbol){name_of(image, &symbol),
                                                 symbol.value & ~(uint64_t)1, symbol.size};
            return true;
        }
    return false;
}

static int compare_numbers(const void *one, const void *other) {
    uint64_t first = *(const uint64_t *)one, second = *(const uint64_t *)other;
    return (first > second) - (first < second);
}

/* Both kinds of symbol are needed. Constants may follow a function with no mark, and a function's
 * own are marked only by `$d`, which `strip -x` takes along with `$t`. Each becomes a number that
 * sorts by section, then by address, and then by this kind. */
enum mark { FUNCTION_ENDS, THUMB_STARTS, THUMB_ENDS, FUNCTION_STARTS, KINDS };

size_t find_thumb_code(const struct image *image, struct stretch **stretches) {
    size_t most = image->symbols.size / (8 + 2 * word_size(image->core)), marked = 0, count = 0;
    uint64_t *marks = resize(NULL, (2 * most + 1) * sizeof *marks);
    struct symbol symbol;
    for (size_t i = 0; symbol_at(image, i, &symbol); i++) {
        const char *name = name_of(image, &symbol);
        uint64_t place = symbol.section << 32 | (symbol.value & ~(uint64_t)1);
        if (*name == '$') {
            marks[marked++] = KINDS * place + (name[1] == 't' ? THUMB_STARTS : THUMB_ENDS);
        } else if (symbol.type == STT_FUNC && symbol.size) {
            marks[marked++] = KINDS * place + FUNCTION_STARTS;
            marks[marked++] = KINDS * (place + symbol.size) + FUNCTION_ENDS;
        }
    }
    qsort(marks, marked, sizeof *marks, compare_numbers);
    *stretches = resize(NULL, (marked + 1) * sizeof **stretches);
    bool is_thumb = false;
    for (size_t i = 0, functions = 0; i + 1 < marked; i++) {
        enum mark kind = marks[i] % KINDS;
        uint64_t place = marks[i] / KINDS, next = marks[i + 1] / KINDS;
        functions += (kind == FUNCTION_STARTS) - (kind == FUNCTION_ENDS);
        is_thumb =
            (kind == THUMB_STARTS || (is_thumb && kind != THUMB_ENDS)) && place >> 32 == next >> 32;
        if (is_thumb && functions)
            (*stretches)[count++] = (struct stretch){(uint32_t)place, (uint32_t)next};
    }
    free(marks);
    return count;
}
