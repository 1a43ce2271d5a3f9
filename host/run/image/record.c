#include "record.h"

#include <string.h>

#include "protocol/record.h"

#define AS_TEXT(name, symbol) #symbol,
const char *const hook_symbols[HOOKS] = {ALL_HOOKS(AS_TEXT)};

static const char damaged[] = "its section " RECORD_SECTION " is damaged";

static void note_text(struct record *record, const char *text) {
    const struct {
        const char *start, **value;
    } settings[] = {{"version=", &record->version},
                    {"cpu=", &record->cpu},
                    {"arch=", &record->arch},
                    {"libc=", &record->libc},
                    {"link=", &record->link}};
    for (size_t i = 0; i < COUNT(settings); i++) {
        size_t length = strlen(settings[i].start);
        if (strncmp(text, settings[i].start, length) == 0 && text[length])
            *settings[i].value = text + length;
    }
    record->knows_events = record->has_service |= strcmp(text, "service") == 0;
    record->exact_streams |= strcmp(text, "exact_streams") == 0;
    record->inherits |= strcmp(text, "inherits") == 0;
    record->own_layout |= strcmp(text, "own_layout") == 0;
    record->takes_signals |= strcmp(text, "signals") == 0;
    record->has_threads |= strcmp(text, "threads") == 0;
    record->forks |= strcmp(text, "fork") == 0;
    record->is_by_lld |= strcmp(text, "lld") == 0;
    record->is_check |= strcmp(text, "check") == 0;
}

static bool is_label_of(const char *label, const char *symbol) {
    size_t length = strlen(symbol);
    return strncmp(label, symbol, length) == 0 && strcmp(label + length, ":") == 0;
}

static void note_address(struct record *record, const char *label, uint64_t address) {
    for (size_t i = 0; i < HOOKS; i++)
        if (is_label_of(label, hook_symbols[i]))
            record->hooks[i] = address & ~(uint64_t)1;
    record->reads_environment |= address && is_label_of(label, "__semihost_careful_environment");
}

const char *parse_record(struct record *record, const uint8_t *bytes, size_t size, size_t word) {
    for (const uint8_t *end = bytes + size, *zero; bytes < end;) {
        const char *text = (const char *)bytes;
        if (!(zero = memchr(bytes, 0, end - bytes)))
            return damaged;
        bytes = zero + 1;
        if (!*text || zero[-1] != ':') {
            note_text(record, text);
            continue;
        }
        if ((size_t)(end - bytes) < word)
            return damaged;
        note_address(record, text, little_endian(bytes, word));
        bytes += word;
    }
    return record->version && strcmp(record->version, RECORD_VERSION) != 0
               ? "it is linked with a later semihost, and needs that one's semihost-run"
               : NULL;
}
