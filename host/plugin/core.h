/* The first core's registers and memory, and QEMU's clock.
 *
 * The interface for plugins has none of these in QEMU 7, and cannot write them in QEMU 10. But a
 * QEMU that is built with modules, as Debian's is, exports all of its functions. So those are used,
 * here alone, and only ones that need no knowledge of a large structure. */
#ifndef PLUGIN_CORE_H
#define PLUGIN_CORE_H

#include <stdbool.h>
#include <stdint.h>

/* Nothing else here may be used unless this is true. */
bool can_see_core(void);

/* These are right at the start of a block, and the stack pointer after a store too. */
uint64_t read_argument(int index); /* The first is also a function's result. */
uint64_t read_stack_pointer(void);
uint64_t read_return_address(void);
void write_result(uint64_t value);

/* A word of the target's size. False if there is no memory there. */
bool read_word(uint64_t address, uint64_t *value);
void write_64_bits(uint64_t address, uint64_t value);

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
