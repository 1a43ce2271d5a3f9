#include "image.h"

#include <string.h>

#include "host/common/support.h"
#include "protocol/record.h"
#include "released.h"

enum { ET_EXEC = 2, PT_LOAD = 1, PF_X = 1, SHT_NOBITS = 8, SHT_ARM_EXIDX = 0x70000001 };
enum { SHT_ATTRIBUTES = 0x70000003, SHF_WRITE = 1, SHF_ALLOC = 2, VECTORS_ALIGNMENT = 128 };

static const char truncated[] = "truncated or damaged ELF file";
static const char board_prefix[] = ".semihost.board.", library_prefix[] = ".semihost.library.";

struct elf {
    const uint8_t *bytes;
    size_t size, word; /* A word is 4 or 8 bytes. */
};

struct table {
    const uint8_t *first;
    size_t entry_size, count;
};

static const uint8_t *span(const struct elf *elf, uint64_t offset, uint64_t size) {
    return offset <= elf->size && size <= elf->size - offset ? elf->bytes + offset : NULL;
}

/* Fields are found by how many fixed bytes and how many words come before them. */
static uint64_t word_at(const struct elf *elf, const uint8_t *record, size_t fixed, size_t words) {
    return little_endian(record + fixed + words * elf->word, elf->word);
}

static size_t header_half(const struct elf *elf, size_t index) {
    return little_endian(elf->bytes + 30 + 3 * elf->word + 2 * index, 2);
}

/* `which` is 0 for the segments and 1 for the sections. */
static bool find_table(const struct elf *elf, size_t which, size_t least_size,
                       struct table *table) {
    table->entry_size = header_half(elf, 2 * which);
    table->count = header_half(elf, 2 * which + 1);
    table->first = span(elf, word_at(elf, elf->bytes, 24, 1 + which),
                        (uint64_t)table->entry_size * table->count);
    return !table->count || (table->first && table->entry_size >= least_size);
}

static const char *parse_segments(struct image *image, const struct elf *elf) {
    struct table table;
    if (!find_table(elf, 0, 8 + 6 * elf->word, &table))
        return truncated;
    for (size_t i = 0; i < table.count; i++) {
        const uint8_t *record = table.first + i * table.entry_size;
        struct segment segment = {.address = word_at(elf, record, 0, 2),
                                  .load_address = word_at(elf, record, 0, 3),
                                  .file_size = word_at(elf, record, 0, 4),
                                  .memory_size = word_at(elf, record, 0, 5),
                                  .executable = record[elf->word == 8 ? 4 : 24] & PF_X};
        if (little_endian(record, 4) != PT_LOAD || !segment.memory_size)
            continue;
        segment.bytes = span(elf, word_at(elf, record, 0, 1), segment.file_size);
        if (segment.file_size && !segment.bytes)
            return truncated;
        if (image->segment_count == MOST_SEGMENTS)
            return "more than 64 segments to load";
        image->segments[image->segment_count++] = segment;
    }
    return image->segment_count ? NULL : "nothing to load in this ELF file";
}

static const uint8_t *section_bytes(const struct elf *elf, const uint8_t *record, size_t *size) {
    uint64_t length = little_endian(record + 4, 4) == SHT_NOBITS ? 0 : word_at(elf, record, 8, 3);
    *size = (size_t)length;
    return span(elf, length ? word_at(elf, record, 8, 2) : 0, length);
}

static const char *note_section(struct image *image, const char *name, struct bytes content,
                                size_t word) {
    if (starts_with(name, board_prefix))
        image->board = name + strlen(board_prefix);
    if (starts_with(name, library_prefix) && image->library_count < MOST_LIBRARIES &&
        memchr(content.start, 0, content.size))
        image->libraries[image->library_count++] =
            (struct library){name, (const char *)content.start};
    if (strcmp(name, ".symtab") == 0)
        image->symbols = content;
    if (strcmp(name, ".strtab") == 0)
        image->symbol_names = content;
    note_released_section(&image->record, name, content, word);
    bool is_record = strcmp(name, RECORD_SECTION) == 0 || starts_with(name, RECORD_PART);
    return is_record ? parse_record(&image->record, content.start, content.size, word) : NULL;
}

/* A stack pointer, and then the odd address of the reset handler. */
static void note_vectors(struct image *image, uint64_t address, struct bytes content) {
    if (content.size < 8 || address % VECTORS_ALIGNMENT)
        return;
    uint64_t stack = little_endian(content.start, 4), start = little_endian(content.start + 4, 4);
    if (stack && stack % 4 == 0 && start % 2 && code_at(image, start - 1, 2) &&
        (!image->first_stack || address < image->vectors)) {
        image->vectors = address;
        image->first_stack = stack;
        image->reset_handler = start;
    }
}

static void note_memory(struct image *image, struct section section) {
    image->flash += section.has_content ? section.size : 0;
    image->static_ram += section.is_writable ? section.size : 0;
    if (section.size && image->section_count < MOST_SECTIONS)
        image->sections[image->section_count++] = section;
}

/* The attributes are best, since they cover every object that has been linked. But lld keeps only
 * the first object's. */
static const char *find_arm_core(struct image *image, struct bytes attributes) {
    const struct record *record = &image->record;
    if ((!attributes.start || record->is_by_lld) && record->cpu &&
        find_core(&image->core, record->cpu))
        return NULL;
    return attributes.start ? parse_arm_attributes(&image->core, &image->features, attributes.start,
                                                   attributes.size)
                            : "unknown CPU: the file has no .ARM.attributes section";
}

static const char *parse_sections(struct image *image, const struct elf *elf, bool is_arm) {
    struct table table;
    size_t names_index = header_half(elf, 4), names_size = 0;
    if (!find_table(elf, 1, 16 + 6 * elf->word, &table))
        return truncated;
    const uint8_t *names = NULL;
    if (names_index < table.count)
        names = section_bytes(elf, table.first + names_index * table.entry_size, &names_size);

    struct bytes attributes = {0};
    const char *problem = NULL;
    for (size_t i = 0; i < table.count && !problem; i++) {
        const uint8_t *record = table.first + i * table.entry_size;
        size_t size, name = little_endian(record, 4);
        const uint8_t *bytes = section_bytes(elf, record, &size);
        if (!bytes)
            return truncated;
        uint64_t type = little_endian(record + 4, 4);
        if (type == SHT_ATTRIBUTES)
            attributes = (struct bytes){bytes, size};
        bool has_name = names && name < names_size && memchr(names + name, 0, names_size - name);
        /* The first variable, or entry of the table for unwinding, can look like the vectors. */
        bool is_data = has_name && strcmp((const char *)names + name, ".data") == 0;
        if (is_arm && (record[8] & SHF_ALLOC) && type != SHT_ARM_EXIDX && !is_data)
            note_vectors(image, word_at(elf, record, 8, 1), (struct bytes){bytes, size});
        if (!has_name)
            continue;
        problem =
            note_section(image, (const char *)names + name, (struct bytes){bytes, size}, elf->word);
        if (record[8] & SHF_ALLOC)
            note_memory(image, (struct section){
                                   (const char *)names + name, word_at(elf, record, 8, 1),
                                   word_at(elf, record, 8, 3), size > 0, record[8] & SHF_WRITE});
    }
    if (!is_arm)
        image->extensions = parse_riscv_attributes(attributes.start, attributes.size);
    return problem || !is_arm ? problem : find_arm_core(image, attributes);
}

const char *parse_image(struct image *image, const uint8_t *bytes, size_t size) {
    *image = (struct image){0};
    if (size < 4 || memcmp(bytes, "\177ELF", 4) != 0)
        return "not an ELF file";
    if (size < 6 || (bytes[4] != 1 && bytes[4] != 2))
        return truncated;
    struct elf elf = {bytes, size, (size_t)bytes[4] * 4};
    if (size < 40 + 3 * elf.word)
        return truncated;
    uint64_t machine = little_endian(bytes + 18, 2);
    bool is_arm = machine == EM_ARM && elf.word == 4;
    if (bytes[5] != 1 || (!is_arm && machine != EM_RISCV))
        return "unknown CPU: only little-endian 32-bit Arm and RISC-V programs can be run";
    if (little_endian(bytes + 16, 2) != ET_EXEC)
        return "not a linked bare-metal program";
    image->core = elf.word == 8 ? RV64 : RV32;
    const char *problem = parse_segments(image, &elf);
    if (!problem)
        problem = parse_sections(image, &elf, is_arm);
    if (!problem && !image->record.version)
        infer_record(image);
    return problem;
}

const uint8_t *code_at(const struct image *image, uint64_t address, size_t size) {
    for (size_t i = 0; i < image->segment_count; i++) {
        const struct segment *segment = &image->segments[i];
        uint64_t offset = address - segment->address;
        if (segment->executable && offset < segment->file_size &&
            size <= segment->file_size - offset)
            return segment->bytes + offset;
    }
    return NULL;
}
