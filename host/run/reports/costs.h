/* The plugin's counts, with the functions and lines that addr2line gives for their addresses. */
#ifndef RUN_COSTS_H
#define RUN_COSTS_H

#include "figures.h"

struct source {
    const char *function, *function_file; /* The one that has not been inlined. */
    const char *file;                     /* Of the line, which may be in a header. */
    unsigned long line;
    struct words inlined; /* The functions that the line is in besides. */
};

/* Of one instruction itself, or of all its calls to one function. */
struct cost {
    struct source place, callee;
    const struct edge *edge; /* Null for the former. */
    uint64_t count, address; /* The latter is the instruction's. */
};

struct costs {
    struct cost *items;
    size_t count;
    bool has_names; /* False if addr2line has failed. */
};

struct costs find_costs(const struct figures *figures, const struct image *image);

#endif
