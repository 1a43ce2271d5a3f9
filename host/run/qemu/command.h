/* QEMU's command line. */
#ifndef RUN_COMMAND_H
#define RUN_COMMAND_H

#include "host/run/boards/boards.h"
#include "host/run/options.h"

struct command {
    struct words words;
    const struct board *board; /* Null for a machine that is not in our table. */
    bool is_old;               /* QEMU lacks userspace=on, and so is older than 7.2. */
    bool passes_signals_on; /* To the program, so QEMU must not end by one that its group gets. */
    bool traps_unaligned;   /* The board's core stands in for one that has no unaligned access. */
};

void build_command(struct command *command, const struct options *options,
                   const struct image *image);
void print_command(const struct command *command);

#endif
