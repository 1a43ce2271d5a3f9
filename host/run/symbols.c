/* The image's table of symbols. */
#include <string.h>

#include "image.h"

uint64_t address_of(const struct image *image, const char *name) {
    bool wide = image->core == RV64;
    size_t entry_size = wide ? 24 : 16, length = strlen(name) + 1;
    const struct bytes *table = &image->symbols, *names = &image->symbol_names;
    for (size_t at = 0; at + entry_size <= table->size; at += entry_size) {
        const uint8_t *entry = table->start + at;
        size_t offset = little_endian(entry, 4);
        if (offset < names->size && length <= names->size - offset &&
            memcmp(names->start + offset, name, length) == 0)
            return little_endian(entry + (wide ? 8 : 4), wide ? 8 : 4) & ~(uint64_t)1;
    }
    return 0;
}
