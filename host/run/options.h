/* The runner's own command line. */
#ifndef RUN_OPTIONS_H
#define RUN_OPTIONS_H

#include "support.h"

struct options {
    char **program; /* Its path, then its arguments. */
    const char *board, *emulator;
    const char *gdb_server; /* Null for QEMU. */
    struct words emulator_options, variables;
    const char *timeout_text; /* In seconds. */
    int64_t timeout_ms;       /* 0 for none. */
    bool clear_environment, print_command, debug, as_native;
};

void parse_options(struct options *options, int argc, char **argv);

#endif
