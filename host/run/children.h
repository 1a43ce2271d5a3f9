/* The runner's part in fork. Each child is a run of its own, of the same image on another QEMU.
 * host/service/forks.h has the rest. */
#ifndef RUN_CHILDREN_H
#define RUN_CHILDREN_H

#include "host/service/service.h"
#include "machine.h"

/* Null if the program has no fork, or cannot be given one. `run` gives a child's exit status. */
const struct forking *allow_forks(const struct options *options, const struct image *image,
                                  int (*run)(const struct options *, const struct image *));
/* Ends the runner in failure if a child has come to no end of its own. Its parent may have taken
 * that for the death that a test expects. */
void check_children(void);

#endif
