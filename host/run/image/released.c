#include "released.h"

#include <string.h>

#include "protocol/careful/runner.h"
#include "protocol/service/wire.h"

void note_released_section(struct record *record, const char *name, struct bytes content,
                           size_t word) {
    if (strcmp(name, ".semihost.anchor") == 0 && content.size == word)
        record->hooks[HOOK_DIE] = little_endian(content.start, word) & ~(uint64_t)1;
    record->is_check |= strcmp(name, ".semihost.check") == 0;
    record->exact_streams |= strcmp(name, ".semihost.exact_streams") == 0;
    record->knows_events |= strcmp(name, ".semihost.events") == 0;
    record->inherits |= strcmp(name, ".semihost.inherits") == 0;
}

static bool holds_text(const struct image *image, const char *text) {
    for (size_t i = 0; i < image->segment_count; i++) {
        const struct segment *segment = &image->segments[i];
        if (segment->file_size && memmem(segment->bytes, segment->file_size, text, strlen(text)))
            return true;
    }
    return false;
}

void infer_record(struct image *image) {
    struct record *record = &image->record;
    for (size_t i = 0; i < HOOKS; i++)
        if (!record->hooks[i])
            record->hooks[i] = address_of(image, hook_symbols[i]);
    record->has_service |= holds_text(image, SERVICE_FOLDER);
    record->reads_environment |= holds_text(image, RUNNER_PATH);
    record->own_layout |= address_of(image, "__semihost_layout_heap") != 0;
}
