/* What an ELF file says of where it can run. */
#ifndef RUN_IMAGE_H
#define RUN_IMAGE_H

#include "core.h"
#include "record.h"

struct segment {
    uint64_t address, load_address, memory_size, file_size;
    const uint8_t *bytes;
    bool executable;
};

struct bytes {
    const uint8_t *start;
    size_t size;
};

/* A shared library, whose code has been copied into the program. See host/driver/shared.c. */
struct library {
    const char *stamp, *path;
};

/* One that takes up memory. */
struct section {
    const char *name;
    uint64_t address, size;
    bool has_content, is_writable;
};

enum { MOST_SEGMENTS = 64, MOST_SECTIONS = 1024, MOST_LIBRARIES = 1024 };

struct image {
    enum core core;
    /* What its objects say that they need: a set of `enum feature`, or on RISC-V a -march. */
    unsigned features;
    const char *extensions;
    struct segment segments[MOST_SEGMENTS];
    size_t segment_count;
    struct section sections[MOST_SECTIONS]; /* Any more are left out. */
    size_t section_count;
    uint64_t flash, static_ram; /* The sizes of the sections with content, and of the writable. */
    struct record record;
    /* The lowest section that begins as an M-profile vector table does, and the table's first two
     * words. All are 0 if there is none. */
    uint64_t vectors, first_stack, reset_handler;
    struct library libraries[MOST_LIBRARIES];
    size_t library_count;
    const char *path;                   /* By which another program can open the ELF file. */
    int copy;                           /* If that is a copy, its descriptor; otherwise 0. */
    struct bytes symbols, symbol_names; /* Empty if it has been stripped. */
    const char *board;                  /* Named by one of our linker scripts, or null. */
};

/* Null, or what is wrong with the file. The image points into `bytes`. */
const char *parse_image(struct image *image, const uint8_t *bytes, size_t size);
/* The `size` bytes of code at `address`, or null. */
const uint8_t *code_at(const struct image *image, uint64_t address, size_t size);
/* symbols.c: 0 if there is no such symbol. */
uint64_t address_of(const struct image *image, const char *name);
/* 0 if no variable is there. */
uint64_t start_of_object_at(const struct image *image, uint64_t address);
/* The name of the function there, or null. */
const char *function_at(const struct image *image, uint64_t address);
/* Gives each function in turn, and false after the last. `*index` starts at 0. */
struct function_symbol {
    const char *name;
    uint64_t start, size;
};
bool next_function(const struct image *image, size_t *index, struct function_symbol *function);
/* The assembler marks where Thumb code starts, and where data does. This gives the stretches of
 * such code, on the heap, and how many there are. */
struct stretch {
    uint64_t start, end;
};
size_t find_thumb_code(const struct image *image, struct stretch **stretches);

#endif
