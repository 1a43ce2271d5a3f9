/* --uart: what the board's serial ports send. QEMU appends to each file, so that several ports may
 * share one, and so may the children of fork. */
#ifndef RUN_UARTS_H
#define RUN_UARTS_H

#include "host/run/options.h"
#include "monitor.h"

/* Once, before the first QEMU is started. */
void empty_uart_files(const struct options *options);
void add_uarts(struct words *command, const struct options *options);
/* QEMU takes a file for a port that the board lacks, and leaves it empty. This fails instead. */
void check_uarts(struct monitor *monitor, const struct options *options);

#endif
