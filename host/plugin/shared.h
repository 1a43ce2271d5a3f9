/* What semihost-run and its plugin for QEMU both see. It is a file that both have mapped, so the
 * figures are there however QEMU ends. */
#ifndef PLUGIN_SHARED_H
#define PLUGIN_SHARED_H

#include <stdbool.h>
#include <stdint.h>

/* QEMU checks the plugin's version of the interface before it passes any argument. And the newest
 * version, 7, has no function by which the plugin could tell it from 6, which QEMU 11.1 refuses. So
 * the runner tries without this variable, and then with it. */
#define PLUGIN_NEWEST_VARIABLE "QEMU_SEMIHOST_NEWEST_PLUGIN"

/* With an argument that starts so, the plugin prints those lines that hold, and ends QEMU. */
#define PLUGIN_PROBE "probe="
#define PLUGIN_COUNTS "counts\n"
#define PLUGIN_SEES_CORE "sees the core by the public interface\n"
#define PLUGIN_HAS_PRIVATE "finds the private functions\n"
/* Otherwise its argument is this, and the file's descriptor. */
#define PLUGIN_FILE "fd="

/* The program's functions that the plugin may follow. */
enum function {
    MALLOC,
    REALLOC,
    MEMALIGN,
    FREE,
    PLAIN_MALLOC,
    SBRK,
    TRAP,
    WAIT,
    LEAN_WAIT,
    WAIT_FOR_FILES,
    GET_USAGE,
    USE_STACK,
    GET_COMMAND_LINE,
    CONSTRUCT,
    MAIN,
    GET_VARIABLE,
    FUNCTIONS
};

/* The first stands for all that there was no room for. */
struct counter {
    uint64_t address, count;
};

/* A function, or the code between two. It ends where the next starts, and the first starts at 0. */
struct span {
    uint64_t start;
    bool is_function;
    bool reads_variables; /* It may be a part of GET_VARIABLE. */
};

/* All the calls from one instruction to one address. */
struct edge {
    uint64_t site, callee; /* The site is 0 where a reset, an interrupt or a task begins. */
    uint64_t calls, cost;  /* The cost of a recursive call is in that of the outermost. */
    bool is_open;          /* A call is running, and the graph's clock is yet to be added. */
};
enum { MOST_EDGES = 1 << 18 };

/* The file is made of parts of this size, a multiple of any page's. */
enum { PART_BYTES = 64 * 1024, COUNTERS_IN_PART = PART_BYTES / sizeof(struct counter) };

/* Threads are numbered from 2, as they are started. Those from this number on are not measured. */
enum { MEASURED_THREADS = 8192 };

/* This is the first part, and then come the counters, the spans and the edges. */
struct plugin_data {
    /* From the runner. */
    bool is_riscv, is_m_profile, counts, traces_calls, has_nano_heap, may_use_private;
    uint8_t word_size;
    uint32_t counter_room, span_count;
    uint64_t functions[FUNCTIONS];   /* 0 if it is not followed. TRAP is, to be deterministic. */
    uint64_t stack_floor, stack_top; /* Both 0 if it is not measured. */
    int64_t first_date;              /* In seconds. */
    uint8_t time_shift;              /* As in the runner's options. */
    uint32_t resets;                 /* So far. */

    /* From the plugin. */
    uint32_t counter_count, edge_count;
    uint64_t executed, uncounted; /* Instructions, if calls are traced. */
    uint64_t deepest_stack;
    uint64_t heap_peak, heap_extent;
    bool heap_is_unknown; /* It has been overwritten, or the program has an allocator of its own. */
    _Atomic int64_t processor_time; /* In nanoseconds, as of the program's last look at a clock. */
    uint32_t thread_peaks[MEASURED_THREADS]; /* Of their stacks, by number. */
};

static inline struct counter *counters_of(const struct plugin_data *data) {
    return (struct counter *)((char *)data + PART_BYTES);
}

static inline struct span *spans_of(const struct plugin_data *data) {
    return (struct span *)(counters_of(data) + data->counter_room);
}

static inline struct edge *edges_of(const struct plugin_data *data) {
    return (struct edge *)(spans_of(data) + data->span_count);
}

static inline uint64_t graph_clock(const struct plugin_data *data) {
    return data->executed - data->uncounted;
}

#endif
