/* The two ways to run a program. Each gives the exit status. */
#ifndef RUN_RUN_H
#define RUN_RUN_H

#include "host/run/qemu/command.h"
#include "machine.h"

int supervise(const struct machine *machine, const struct options *options,
              const struct image *image);
int debug(const struct options *options, struct image *image);

#endif
