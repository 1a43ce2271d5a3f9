/* Whether all of an image's code can run on the CPU that it was linked for.
 *
 * A library may have been compiled for a larger one. The real core would fault there, but QEMU's
 * nearest often has the instruction, and the test would pass. So such an image is not run. */
#ifndef RUN_FIT_H
#define RUN_FIT_H

#include "image.h"

/* Null, or what does not fit, on the heap. */
char *find_misfit(const struct image *image);
/* Whether it is for Armv6-M or Armv8-M Baseline, where every unaligned access faults. */
bool is_for_baseline(const struct image *image);

#endif
