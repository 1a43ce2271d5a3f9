/* --uart: what the board's serial ports send. QEMU would hide a write that fails, so the runner
 * opens each file, and QEMU is given a relay to it. So is the QEMU of each child of fork. */
#ifndef RUN_UARTS_H
#define RUN_UARTS_H

#include "host/run/options.h"
#include "monitor.h"

/* Once, before the first QEMU is started. */
void open_uart_files(const struct options *options);
/* The descriptor that a port's relay writes to, or -1. */
int uart_file(const struct options *options, size_t number);
void add_uarts(struct words *command, const struct options *options);
/* QEMU takes a file for a port that the board lacks, and leaves it empty. This fails instead. */
void check_uarts(struct monitor *monitor, const struct options *options);

#endif
