/* The runner's own command line. */
#ifndef RUN_OPTIONS_H
#define RUN_OPTIONS_H

#include <string.h>

#include "host/common/support.h"

enum { MOST_RESETS = 10000, MOST_UARTS = 16 };

struct limit {
    const char *name, *function; /* The latter is null for a figure of the whole run. */
    int64_t most;
};

struct options {
    char **program;         /* Its path, then its arguments. */
    struct words arguments; /* The same, as the program is to see them. */
    const char *board, *emulator;
    const char *gdb_server; /* Null for QEMU. */
    const char *renode;     /* Its platform, from which main.c makes a gdb_server; or null. */
    struct words emulator_options, variables;
    const char *uarts[MOST_UARTS];              /* The file of each, or null. */
    size_t uart_count;                          /* Up to the last that has one. */
    const char *timeout_text;                   /* In seconds. */
    int64_t timeout_ms;                         /* 0 for none. */
    const char *stats, *stats_folder, *profile; /* At most one of the first two is set. */
    struct limit *limits;
    size_t limit_count, own_limit_count; /* Those of --limit come before the variable's. */
    bool deterministic, has_seed;
    uint32_t seed;
    int time_shift;     /* With that, an instruction takes 2 to this power of nanoseconds. */
    int64_t first_date; /* With that, in seconds. */
    bool clear_environment, print_command, debug, as_native, allow_reset;
    const char *debug_port; /* Null for none. */
    int debug_connection;   /* In one of the runs of --debug, the socket to its GDB; or 0. */
    bool server_is_named, port_is_named; /* By the option, and not by the environment. */
    struct words board_settings;         /* For host/gdb/semihost_gdb/settings.py. */
};

/* The others are read from the image. */
static inline bool is_measured(const struct limit *limit) {
    return strcmp(limit->name, "flash") != 0 && strcmp(limit->name, "static_ram") != 0;
}

static inline bool wants_figure(const struct options *options, const char *name) {
    for (size_t i = 0; i < options->limit_count; i++)
        if (strcmp(options->limits[i].name, name) == 0)
            return true;
    return options->stats || options->stats_folder;
}

static inline bool wants_stats(const struct options *options) {
    for (size_t i = 0; i < options->limit_count; i++)
        if (is_measured(&options->limits[i]))
            return true;
    return options->stats || options->stats_folder;
}

static inline bool wants_graph(const struct options *options) {
    for (size_t i = 0; i < options->limit_count; i++)
        if (options->limits[i].function)
            return true;
    return options->profile;
}

static inline bool wants_plugin(const struct options *options) {
    return wants_stats(options) || options->profile || options->deterministic;
}

static inline bool is_debugged(const struct options *options) {
    return options->debug || options->debug_port;
}

void parse_options(struct options *options, int argc, char **argv);
/* SEMIHOST_BOARD and SEMIHOST_QEMU_OPTION, where their options have not been given. */
void add_emulator_variables(struct options *options);

#endif
