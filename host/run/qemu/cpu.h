/* Makes QEMU's core as like the one that the program was linked for as it can be. A test on a core
 * that has more would pass where the real one faults. --board asks for that board as it is. */
#ifndef RUN_CPU_H
#define RUN_CPU_H

#include "command.h"
#include "monitor.h"

/* Ends the run if some of the code needs more than that core has. */
void refuse_misfit(const struct options *options, const struct image *image);
/* For a board in our table. It ends the run if the program cannot be given its core. */
void add_cpu(struct command *command, const struct options *options, const struct image *image);
/* It must follow any other loader, since one that sets the PC resets the core. */
void add_unaligned_trap(struct command *command);
/* After each reset, before the program is let run. */
void prepare_core(const struct command *command, struct monitor *monitor);

#endif
