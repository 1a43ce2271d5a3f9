/* What QEMU's interface for plugins lacks: the machine's clock, and in older versions the core's
 * registers and memory. A QEMU that is built with modules, as Debian's is, exports all of its
 * functions. So those are called, here alone, and only ones that need no knowledge of a large
 * structure. They may change in any release, so the runner says whether they may be used. */
#ifndef PLUGIN_PRIVATE_H
#define PLUGIN_PRIVATE_H

#include "qemu.h"

bool has_private_functions(void);

/* Of the first core. A register goes by GDB's number for it. */
void read_register_privately(int number, struct array *to);
void write_register_privately(int number, struct array *from);
bool copy_memory_privately(uint64_t address, uint8_t *bytes, size_t size, bool writes);

/* The clock cannot be read in the middle of translated code. So this makes a call after the present
 * block, and the four below are for that call. Times are in nanoseconds. */
void after_block(void (*call)(void));
int64_t read_clock(void);
/* Until a timer of the machine's is next due, or negative if none is running. */
int64_t time_to_next_timer(void);
/* Stops the core, so that the clock jumps ahead to `time`. Then it makes the call, and goes on. */
void rest_until(int64_t time, void (*call)(void));
/* Sets a timer that does nothing. It is due after any other that is set for the same time. */
void set_empty_timer(int64_t time);
/* Makes the call whenever no core can run, just before QEMU may move the clock on. */
void call_when_idle(void (*call)(void));
/* By a debugger, or by rest_until; and not by waiting for an interrupt. */
bool is_stopped(void);

#endif
