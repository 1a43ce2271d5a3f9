/* Variables with static storage. The layouts are the compiler's. */
#ifndef SEMIHOST_GLOBALS_H
#define SEMIHOST_GLOBALS_H

#include "libc/asan/shadow.h"

struct global {
    uintptr_t start;
    size_t size, size_with_gap;
    const char *name, *module;
    uintptr_t has_constructor;
    const struct {
        const char *file;
        int line, column;
    } * place;
    uintptr_t unused;
};

/* Those of one object file. */
extern struct globals {
    struct globals *next;
    const struct global *first, *end;
} * __semihost_globals;

#define FOR_EACH_GLOBAL(each)                                                                      \
    for (const struct globals *file = __semihost_globals; file; file = file->next)                 \
        for (const struct global *(each) = file->first; (each) < file->end; (each)++)

#endif
