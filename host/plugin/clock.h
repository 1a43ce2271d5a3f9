/* For --deterministic. QEMU's -icount ties the machine's timers to the count of instructions, but
 * its semihosting still answers with the host's time. So those answers are replaced with the
 * machine's time, on their way back to the program. */
#ifndef PLUGIN_CLOCK_H
#define PLUGIN_CLOCK_H

void follow_clocks(void);
/* The work between these two takes a fixed time, and none of the processor's. */
void begin_fixed_time(void);
void end_fixed_time(void);

#endif
