/* --allow-reset on QEMU. Left to itself, QEMU would restart the program unlike a chip: it clears
 * .noinit as it loads the image again, and keeps the files of the earlier life open. So it is told
 * to pause at a reset, and the runner does the rest. */
#ifndef RUN_RESTART_H
#define RUN_RESTART_H

#include "host/run/image/image.h"
#include "monitor.h"

/* When QEMU has paused for the program's reset. It leaves the core at its first instruction.
 * False if QEMU has not answered. */
bool restart_machine(struct monitor *monitor, const struct image *image);
/* An STM32 boots from an alias of its flash at address 0. QEMU 5.2 reads the vectors there before
 * it has loaded the image, and so starts the core at 0. If that has happened, this puts it right.
 */
void mend_first_start(struct monitor *monitor, const struct image *image);

#endif
