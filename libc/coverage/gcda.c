#include <string.h>

#include "libc/coverage/gcda.h"
#include "protocol/memory.h"

#define TAG_FUNCTION 0x01000000U
#define TAG_ARCS 0x01a10000U
#define TAG_SUMMARY 0xa1000000U
enum { WORD = sizeof(uint32_t), HEADER_WORDS = 4 };

struct record {
    uint32_t tag;
    size_t count;
    const uint32_t *values; /* Null if they are all zero, and so left out. */
};

void __semihost_gcda_append(struct gcda *gcda, const void *bytes, size_t size) {
    if (!gcda->failed && gcda->size + size > gcda->capacity) {
        gcda->capacity = (gcda->size + size) * 3 / 2;
        uint32_t *longer = enlarge(gcda->words, gcda->size, gcda->capacity);
        gcda->failed = !longer;
        gcda->words = longer ? longer : gcda->words;
    }
    if (gcda->failed || !size)
        return;
    memcpy((char *)gcda->words + gcda->size, bytes, size);
    gcda->size += size;
}

static void replace(struct gcda *gcda, const struct gcda *by) {
    __semihost_release(gcda->words);
    *gcda = *by;
}

void __semihost_gcda_count_run(struct gcda *gcda) {
    static const uint32_t summary[] = {TAG_SUMMARY, 2 * WORD, 1, 0};
    size_t header = HEADER_WORDS * sizeof(uint32_t);
    if (gcda->failed || gcda->size < header)
        return;
    struct gcda counted = {0};
    __semihost_gcda_append(&counted, gcda->words, header);
    __semihost_gcda_append(&counted, summary, sizeof summary);
    __semihost_gcda_append(&counted, gcda->words + HEADER_WORDS, gcda->size - header);
    replace(gcda, &counted);
}

static bool take_record(const struct gcda *gcda, size_t *index, struct record *record) {
    size_t left = gcda->size / WORD - *index;
    if (left < 2)
        return false;
    const uint32_t *start = gcda->words + *index;
    bool zeros = (int32_t)start[1] < 0;
    *record =
        (struct record){start[0], (zeros ? -start[1] : start[1]) / WORD, zeros ? NULL : start + 2};
    *index += 2 + (zeros ? 0 : record->count);
    return zeros || record->count <= left - 2;
}

static uint64_t counter_at(const struct record *record, size_t index) {
    return record->values ? record->values[index] | (uint64_t)record->values[index + 1] << 32 : 0;
}

static bool merge_record(struct gcda *out, const struct record *a, const struct record *b,
                         int sign) {
    if (a->tag != b->tag || a->count != b->count)
        return false;
    __semihost_gcda_append(out, (uint32_t[]){a->tag, a->count * WORD}, 2 * sizeof(uint32_t));
    if (a->tag == TAG_FUNCTION) {
        if (!a->values || !b->values)
            return false;
        __semihost_gcda_append(out, a->values, a->count * WORD);
        return memcmp(a->values, b->values, a->count * WORD) == 0;
    }
    for (size_t i = 0; i + 1 < a->count; i += 2) {
        /* The other counters of --coverage, for conditions and paths, are sets of bits. */
        uint64_t ours = counter_at(a, i), theirs = counter_at(b, i);
        uint64_t value = a->tag == TAG_ARCS || a->tag == TAG_SUMMARY ? ours + sign * theirs
                         : sign > 0                                  ? ours | theirs
                                                                     : ours;
        __semihost_gcda_append(out, (uint32_t[]){(uint32_t)value, value >> 32}, sizeof value);
    }
    return a->count % 2 == 0;
}

void __semihost_gcda_merge(struct gcda *gcda, const struct gcda *other, int sign) {
    size_t header = HEADER_WORDS * sizeof(uint32_t);
    gcda->failed |= other->failed;
    if (gcda->failed || gcda->size < header || other->size < header ||
        memcmp(gcda->words, other->words, header) != 0)
        return;
    struct gcda merged = {0};
    struct record ours, theirs;
    __semihost_gcda_append(&merged, gcda->words, header);
    for (size_t i = HEADER_WORDS, j = HEADER_WORDS; take_record(gcda, &i, &ours);) {
        if (!take_record(other, &j, &theirs) || !merge_record(&merged, &ours, &theirs, sign)) {
            __semihost_release(merged.words);
            return;
        }
    }
    __semihost_gcda_append(&merged, &(uint32_t){0}, WORD);
    replace(gcda, &merged);
}
