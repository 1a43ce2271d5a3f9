/* What has been measured of a run. */
#ifndef RUN_FIGURES_H
#define RUN_FIGURES_H

#include "host/plugin/shared.h"
#include "host/run/image/image.h"

enum { UNKNOWN = -1 };

struct figures {
    int64_t instructions, stack_peak, heap_peak, heap_extent;
    const struct counter *counters; /* One for each address, for a profile; or null. */
    size_t counter_count;
    const uint32_t *thread_peaks; /* As in plugin_data; or null. */
    const struct edge *edges;     /* The graph of calls; or null. */
    size_t edge_count;
};

#define NO_FIGURES                                                                                 \
    { UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, NULL, 0, NULL, NULL, 0 }

/* layout.c, from here on. */

/* The main stack starts at `top`. It may go down to `floor`, unless the heap gets there first. */
struct stack {
    uint64_t floor, top;
};
/* Both are 0 if the image does not say. */
struct stack find_stack(const struct image *image);

enum allocator { NO_ALLOCATOR, FULL_ALLOCATOR, NANO_ALLOCATOR, OTHER_ALLOCATOR };
enum allocator find_allocator(const struct image *image);

size_t most_spans(const struct image *image);
/* Puts them in order, and gives their number. */
uint32_t find_spans(const struct image *image, struct span *spans);

#endif
