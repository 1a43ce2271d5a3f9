/* The image's table of symbols. */
#include <string.h>

#include "image.h"

enum { STT_OBJECT = 1, TYPE_MASK = 15 };

struct symbol {
    size_t name;
    uint64_t value, size;
    int type;
};

/* False past the end. */
static bool symbol_at(const struct image *image, size_t index, struct symbol *symbol) {
    size_t word = word_size(image->core), entry_size = 8 + 2 * word;
    if (index >= image->symbols.size / entry_size)
        return false;
    const uint8_t *entry = image->symbols.start + index * entry_size;
    *symbol = (struct symbol){little_endian(entry, 4), little_endian(entry + word, word),
                              little_endian(entry + 2 * word, word),
                              entry[word == 8 ? 4 : 12] & TYPE_MASK};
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
