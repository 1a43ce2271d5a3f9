/* A compiler's command line. It is read here and nowhere else: the rest of the driver goes by the
 * role of each argument. */
#ifndef DRIVER_ARGUMENTS_H
#define DRIVER_ARGUMENTS_H

#include "text.h"

/* Each is a bit, so that they can be combined into sets. */
enum role {
    COMPILER = 1 << 0, /* For the compiler alone. So is any option that we do not know. */
    BOTH = 1 << 1,     /* For compiling and for linking. */
    MACHINE = 1 << 2,  /* The same, and it chooses the multilib or the headers. */
    SPECS = 1 << 3,    /* Like MACHINE, but only GCC knows it. */
    TARGET = 1 << 4,   /* Only clang knows it. */
    SETTING = 1 << 5,  /* Our own: see settings.h. */
    QUESTION = 1 << 6, /* -print-file-name and its like. */
    INPUT = 1 << 7,
    LANGUAGE = 1 << 8,
    OUTPUT = 1 << 9,
    TO_OBJECT = 1 << 10,    /* -c */
    TO_TEXT = 1 << 11,      /* -E */
    TO_OTHER = 1 << 12,     /* Any other way to stop before the link. */
    DEPENDENCIES = 1 << 13, /* -MD */
    DEPENDENCY_FILE = 1 << 14,
    LINK = 1 << 15,        /* For the link alone, as are all that follow, up to PIE. */
    LINKER_WORD = 1 << 16, /* -Xlinker, or one of the words of -Wl. */
    LIBRARY = 1 << 17,
    LIBRARY_FOLDER = 1 << 18,
    SCRIPT = 1 << 19,
    NO_START_FILES = 1 << 20,
    SHARED = 1 << 21,
    PARTIAL = 1 << 22, /* -r */
    PIE = 1 << 23,
    LAST_FOLDER = 1 << 24, /* -idirafter, for the compiler alone. */
    THREADS = 1 << 25,     /* Like MACHINE: by these the specs file gives threads or not. */

    NO_LINK = TO_OBJECT | TO_TEXT | TO_OTHER,
    FOR_LINK = LINK | LINKER_WORD | LIBRARY | LIBRARY_FOLDER | SCRIPT | NO_START_FILES | SHARED |
               PARTIAL | PIE,
};

struct argument {
    enum role role;
    const char *word, *second_word; /* As given. The second is null unless the value stood apart. */
    const char *value;              /* What follows the option's name, or an input's name. */
};

struct arguments {
    struct argument *items;
    size_t count;
};

#define FOR_EACH(name, list)                                                                       \
    for (const struct argument *(name) = (list)->items; (name) != (list)->items + (list)->count;   \
         (name)++)

/* Adds them to the list. A response file stands for its own words. */
void read_arguments(struct arguments *list, struct words words);
#define READ_ARGUMENTS(list, ...) read_arguments(list, WORDS(__VA_ARGS__))
void add_argument(struct arguments *list, const struct argument *argument);
/* Adds those of `more` that have one of the roles. */
void add_arguments(struct arguments *list, const struct arguments *more, unsigned roles);

/* The last that has one of the roles, or null. */
const struct argument *last_of(const struct arguments *list, unsigned roles);
const char *output_name(const struct arguments *list);
/* Where -MD writes. */
const char *dependency_file(const struct arguments *list);
/* Whether the linker will be run. */
bool links(const struct arguments *list);

/* The program's name unless that is null, and the words of those arguments that have one of the
 * roles. */
struct words command_of(const char *program, const struct arguments *list, unsigned roles);

#endif
